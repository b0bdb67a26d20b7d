import { splitLines } from '../host/lines.js';

const KEYWORD = 'ng-next-ignore';

export interface CommentSpan {
  start?: number | null;
  end?: number | null;
}

/** A comment such as `// ng-next-ignore unknown-token -- a reason`. */
export interface SilenceComment {
  start: number;
  end: number;
  line: number;
  column: number;
  codes: string[];
  /** The lines that it covers. */
  first: number;
  last: number;
}

interface Position {
  line: number;
  column: number;
}

const DIRECTIVE = new RegExp(String.raw`^(?:<!--|/[/*])[\s*]*${KEYWORD}(?![\w-])([^]*)`);
const HTML_COMMENT = new RegExp(String.raw`<!--\s*${KEYWORD}(?:(?!<!--)[^])*?-->`, 'g');
/** A start tag or an interpolation, neither of which can hold a comment. */
const UNBROKEN_MARKUP = /<[a-z](?:[^<>"']|"[^"]*"|'[^']*')*>|\{\{(?:(?!\{\{)[^])*?\}\}/gi;
const HAS_MARKUP = /<\/?[a-z]|\{\{|\}\}|(?<!=)>/i;

/** Finds the comments of a script, and those of HTML, be it a file or a string in the script. */
export function findSilenceComments(
  text: string,
  file: string,
  scriptComments: readonly CommentSpan[],
): SilenceComment[] {
  if (!text.includes(KEYWORD)) return [];
  const inScript = scriptComments.map(({ start, end }) => ({ start: start!, end: end! }));
  const inHtml = [...text.matchAll(HTML_COMMENT)]
    .map((match) => ({ start: match.index, end: match.index + match[0].length }))
    .filter(({ start }) => !inScript.some((outer) => outer.start <= start && start < outer.end));

  const spans = [...inScript, ...inHtml].sort((a, b) => a.start - b.start);
  const bare = blankOut(text, spans);
  const lines = splitLines(bare, file);
  const positionOf = createLocator(bare, lines);
  const markupEnds = new Map<number, number>();
  for (const match of inHtml.length > 0 ? bare.matchAll(UNBROKEN_MARKUP) : []) {
    markupEnds.set(positionOf(match.index).line, positionOf(match.index + match[0].length).line);
  }

  return spans.flatMap(({ start, end }) => {
    const words = DIRECTIVE.exec(text.slice(start, end))?.[1];
    if (words === undefined) return [];
    const isHtml = text[start] === '<';
    const place = positionOf(start);
    const hasContent = (line: number): boolean =>
      (isHtml ? HAS_MARKUP : /\S/).test(lines[line - 1]);
    let first = hasContent(place.line) ? place.line : positionOf(end).line;
    if (!hasContent(first)) {
      do first++;
      while (first < lines.length && !/\w/.test(lines[first - 1]));
    }
    const last = (isHtml && markupEnds.get(first)) || first;
    return [{ ...place, start, end, codes: codesIn(words), first, last }];
  });
}

/** What follows `--` or a colon is a reason, for people. */
function codesIn(words: string): string[] {
  const list = words
    .replace(/^\s*:/, '')
    .replaceAll('ng-next:', '')
    .split(/--|:|\*\//)[0];
  return list.match(/[^\s,*[\]]+/g) ?? [];
}

/** Turns the spans into spaces, but for their line ends. */
function blankOut(text: string, spans: readonly { start: number; end: number }[]): string {
  let bare = '';
  for (const { start, end } of spans) {
    bare += text.slice(bare.length, start);
    bare += text.slice(bare.length, end).replace(/./g, ' ');
  }
  return bare + text.slice(bare.length);
}

function createLocator(text: string, lines: readonly string[]): (offset: number) => Position {
  const starts = [0];
  for (const line of lines) {
    const end = starts.at(-1)! + line.length;
    starts.push(end + (text.startsWith('\r\n', end) ? 2 : 1));
  }
  // Offsets come in rising order, or nearly, so each search starts where the last one ended.
  let line = 1;
  return (offset) => {
    while (starts[line - 1] > offset) line--;
    while (starts[line] <= offset) line++;
    return { line, column: offset - starts[line - 1] + 1 };
  };
}
