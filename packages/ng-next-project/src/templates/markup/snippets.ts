import type { Text } from '../../summary/value.js';
import type { Span } from '../../support/span.js';

// Spans are worked out only when they are asked for, so sound templates pay little for them.

/** Decoded text that knows where each of its characters was written. */
export interface Snippet {
  readonly text: string;
  /** The source of the text from `start` up to `end`. */
  spanAt(start: number, end?: number): Span;
}

/** Stands for a part of a template that is only known at run time. */
export const HOLE = '\uFFFC';

const JS_ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[0-7]{1,3}|\r\n|[^])|\r\n?/iy;
const ENTITY = /&(?:#x[\da-f]+|#\d+|[a-z][a-z\d]*);?/iy;

/** The index of the last of the ascending numbers that is at most `value`. */
function lastAtMost(numbers: number[], value: number): number {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (numbers[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

export function spanOfWhole(snippet: Snippet): Span {
  return snippet.spanAt(0, snippet.text.length);
}

/** How much of the text was written before an offset of its file. */
export function offsetIn(snippet: Snippet, offset: number): number {
  let [low, high] = [0, snippet.text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (snippet.spanAt(middle).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Text that stands in a file just as it is, from `origin` on. */
export function plainSnippet(text: string, origin: Span): Snippet {
  let lineStarts: number[] | undefined;
  return {
    text,
    spanAt(start, end = start) {
      lineStarts ??= [0, ...[...text.matchAll(/\r\n?|\n/g)].map((at) => at.index + at[0].length)];
      const row = lastAtMost(lineStarts, start);
      return {
        file: origin.file,
        start: origin.start + start,
        end: origin.start + end,
        line: origin.line + row,
        column: start - lineStarts[row] + (row === 0 ? origin.column : 1),
      };
    },
  };
}

/** For each decoded character, where its source starts and ends. */
class Alignment {
  readonly starts: number[] = [];
  readonly ends: number[] = [];

  add(start: number, end: number, units = 1): void {
    for (let unit = 0; unit < units; unit++) {
      this.starts.push(start);
      this.ends.push(end);
    }
  }
}

/** Text that was decoded from what `outer` has from `offset` on. */
abstract class DecodedSnippet implements Snippet {
  private alignment?: Alignment;

  constructor(
    readonly text: string,
    protected readonly outer: Snippet,
    protected readonly offset = 0,
  ) {}

  spanAt(start: number, end = start): Span {
    const { text, outer, offset } = this;
    const isVerbatim =
      !this.alignment && !/[&\\]/.test(text) && outer.text.startsWith(text, offset);
    if (isVerbatim) return outer.spanAt(offset + start, offset + end);
    const { starts, ends } = (this.alignment ??= this.align());
    const last = ends.at(-1) ?? offset;
    const from = starts[start] ?? last;
    return outer.spanAt(from, end > start ? (ends[end - 1] ?? last) : from);
  }

  protected abstract align(): Alignment;
}

class StringSnippet extends DecodedSnippet {
  protected align(): Alignment {
    const raw = this.outer.text;
    const alignment = new Alignment();
    for (let at = 0; at < raw.length;) {
      const escape = matchAt(JS_ESCAPE, raw, at) ?? raw[at];
      const isContinuation = /^\\[\r\n\u2028\u2029]/.test(escape);
      const isPair = escape.startsWith('\\u{') && parseInt(escape.slice(3), 16) > 0xffff;
      if (!isContinuation) alignment.add(at, at + escape.length, isPair ? 2 : 1);
      at += escape.length;
    }
    return alignment;
  }
}

/** The string that string literals add up to. */
export function joinedSnippet(pieces: readonly Text[]): Snippet {
  const snippets = pieces.map(
    ({ text, raw = text, place }) => new StringSnippet(text, plainSnippet(raw, place)),
  );
  let length = 0;
  const starts = pieces.map(({ text }) => (length += text.length) - text.length);
  const within = (index: number, start: number, end: number): Span =>
    snippets[index].spanAt(
      Math.max(start - starts[index], 0),
      Math.min(end - starts[index], pieces[index].text.length),
    );
  return {
    text: pieces.map(({ text }) => text).join(''),
    spanAt(start, end = start) {
      const first = within(lastAtMost(starts, start), start, end);
      const last = end > start ? within(lastAtMost(starts, end - 1), start, end) : first;
      // A later piece may be a constant from somewhere else.
      return last.file === first.file && last.end > first.end ? { ...first, end: last.end } : first;
    },
  };
}

/** What the HTML parser made of an attribute's value or a run of text. */
export class MarkupSnippet extends DecodedSnippet {
  protected align(): Alignment {
    const { text } = this;
    const raw = this.outer.text;
    const alignment = new Alignment();
    for (let at = this.offset; alignment.starts.length < text.length && at < raw.length;) {
      const done = alignment.starts.length;
      const entity = raw[at] === '&' ? matchAt(ENTITY, raw, at) : undefined;
      if (entity && (!text.startsWith(entity, done) || isEscapedEntity(raw, at))) {
        const units = text.codePointAt(done)! > 0xffff ? 2 : 1;
        const end = at + decodedLength(entity, text, done + units);
        alignment.add(at, end, units);
        at = end;
      } else {
        // What differs was dropped: half of a line break, or a stray tag.
        const isLoneReturn = raw[at] === '\r' && raw[at + 1] !== '\n';
        if (raw[at] === text[done] || isLoneReturn) alignment.add(at, at + 1);
        at++;
      }
    }
    return alignment;
  }
}

/** An old entity needs no semicolon, so `&copyright` leaves `right` in the text, at `next`. */
function decodedLength(entity: string, text: string, next: number): number {
  let length = entity[1] === '#' ? entity.length : '&lt'.length;
  while (length < entity.length && !text.startsWith(entity.slice(length), next)) length++;
  return Math.min(length, entity.length);
}

/** `&amp;amp;` decodes to text that starts like itself. */
function isEscapedEntity(raw: string, at: number): boolean {
  return raw.startsWith('&amp;amp;', at);
}
