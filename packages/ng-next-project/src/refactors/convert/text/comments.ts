import type * as t from '@babel/types';
import { isBlank, withoutMarker } from 'ng-next-core/syntax';
import type { Range } from '../../../support/edits.js';
import { rangeOf, type SourceText } from './source-text.js';

/** The comments that belong to a piece of code. */
export interface Remarks {
  leading: t.Comment[];
  trailing: t.Comment[];
}

/** Dividers, and notes to a linter or an annotator, that mean nothing in a class. */
export function isSpent({ value }: t.Comment): boolean {
  return isBlank(withoutMarker(value)) || /^\s*jshint\s+validthis\s*:\s*true\s*$/.test(value);
}

/** Shares out the comments that lie between the pieces. The last entry has those that follow all. */
export function shareComments(text: SourceText, whole: Range, pieces: Range[]): Remarks[] {
  const shares: Remarks[] = [...pieces, whole].map(() => ({ leading: [], trailing: [] }));
  let next = 0;
  for (const comment of text.commentsIn(whole)) {
    while (next < pieces.length && pieces[next].end <= comment.start!) next++;
    const following = pieces.at(next);
    if (following && following.start <= comment.start!) continue;
    const endsLine =
      next > 0 &&
      text.breaksBetween(pieces[next - 1].end, comment.start!) === 0 &&
      (!following || text.breaksBetween(comment.end!, following.start) > 0);
    if (endsLine) shares[next - 1].trailing.push(comment);
    else shares[next].leading.push(comment);
  }
  return shares;
}

/** The comments right above a statement, and those on its last line. A file's header is not one. */
export function commentsAround(text: SourceText, range: Range): Remarks {
  const leading: t.Comment[] = [];
  let { start, end } = range;
  for (const comment of text.commentsIn({ start: 0, end: start }).reverse()) {
    const gap = text.code.slice(comment.end!, start);
    if (/\S/.test(gap) || text.hasBlankLine(comment.end!, start)) break;
    if (!text.startsLine(comment.start!)) break;
    leading.unshift(comment);
    start = comment.start!;
  }
  const isFirst = !/\S/.test(text.code.slice(0, start));
  const headers = isFirst ? leading.findLastIndex(({ value }) => HEADER.test(value)) + 1 : 0;
  const trailing: t.Comment[] = [];
  for (const comment of text.comments) {
    if (comment.start! < end) continue;
    if (!/^[ \t]*$/.test(text.code.slice(end, comment.start!))) break;
    trailing.push(comment);
    end = comment.end!;
  }
  return { leading: leading.slice(headers), trailing };
}

const HEADER =
  /^!|^\/\s*<|^\s*(global|eslint(?!-disable-next)|jshint|@ts-(no)?check|@flow)|licen[cs]e|copyright|@(file|author)/i;

export function rangeWith({ leading, trailing }: Remarks, range: Range): Range {
  return { start: leading.at(0)?.start ?? range.start, end: trailing.at(-1)?.end ?? range.end };
}

/** The comments as lines, with the blank lines between them and before `end`. */
export function commentLines(
  text: SourceText,
  comments: t.Comment[],
  end = 0,
  unmarks = false,
): string[] {
  const kept = comments.filter((comment) => !isSpent(comment));
  return kept.flatMap((comment, index) => {
    const written = text.take(rangeOf(comment));
    const line = unmarks ? withoutMarker(written) : written;
    const next = kept.at(index + 1)?.start ?? end;
    return text.hasBlankLine(comment.end!, next) ? [line, ''] : [line];
  });
}

/** The code with its comments, as lines. */
export function withComments(
  text: SourceText,
  { leading, trailing }: Remarks,
  code: string,
  start: number,
): string[] {
  const last = [code, ...commentLines(text, trailing)].filter(Boolean).join(' ');
  return [...commentLines(text, leading, code ? start : 0), ...(last ? [last] : [])];
}
