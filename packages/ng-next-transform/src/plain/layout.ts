// New code on lines of its own, indented and quoted like the code around it.
import type * as t from '@babel/types';
import type { Range } from '../text/range.js';
import { lineBreakOf, skipSpaces } from '../text/scan.js';

function lineStartOf(source: string, position: number): number {
  return position === 0 ? 0 : source.lastIndexOf('\n', position - 1) + 1;
}

export function opensLine(source: string, position: number): boolean {
  return skipSpaces(source, lineStartOf(source, position)) === position;
}

/** A line break, and the indentation of the line that holds the position. */
export function newLineAt(source: string, position: number): string {
  const start = lineStartOf(source, position);
  return lineBreakOf(source) + source.slice(start, skipSpaces(source, start));
}

export function prefersSingleQuotes(source: string): boolean {
  const count = (opening: RegExp): number => source.match(opening)?.length ?? 0;
  // Not the attributes of markup, which follow `=`.
  return count(/[\s([]'/g) >= count(/[\s([]"/g);
}

const REST_OF_LINE = /[ \t]*(\/\/.*)?(?=\r?\n|$)/y;

/** After the comment that may follow the position, if nothing else is on its line. */
export function endOfLine(source: string, position: number): number | undefined {
  REST_OF_LINE.lastIndex = position;
  return REST_OF_LINE.test(source) ? REST_OF_LINE.lastIndex : undefined;
}

const TO_NEXT_LINE = /[ \t]*\r?\n(?:[ \t]*\r?\n)?/y;

/** If the range has its line to itself: that line, with a blank one below it. */
export function lineOf(source: string, { start, end }: Range): Range | undefined {
  TO_NEXT_LINE.lastIndex = end;
  if (!opensLine(source, start) || !TO_NEXT_LINE.test(source)) return undefined;
  return { start: lineStartOf(source, start), end: TO_NEXT_LINE.lastIndex };
}

/** A comment with one of these has to stay at the top of its file. */
const PRAGMA = /@(jsx|flow|ts-|license|file|preserve)/;

/** Where a statement starts, with the documentation comment right above it. */
export function startWithDocs(
  source: string,
  comments: readonly t.Comment[],
  start: number,
): number {
  const docs = comments.findLast(({ end }) => end! <= start);
  const isAttached =
    docs?.type === 'CommentBlock' &&
    docs.value.startsWith('*') &&
    !PRAGMA.test(docs.value) &&
    /^[ \t]*\r?\n[ \t]*$/.test(source.slice(docs.end, start));
  return isAttached && opensLine(source, docs.start!) ? docs.start! : start;
}
