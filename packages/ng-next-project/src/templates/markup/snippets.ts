import type { Place } from '../../support/finding.js';
import type { Text } from '../../summary/value.js';
import type { Snippet } from '../model.js';

// Places are worked out only when something is reported, so sound templates pay nothing for them.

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

/** Text that stands in a file just as it is, from `start` on. */
export function plainSnippet(text: string, start: Place): Snippet {
  let lineStarts: number[] | undefined;
  return {
    text,
    placeAt(offset) {
      lineStarts ??= [
        0,
        ...[...text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length),
      ];
      const row = lastAtMost(lineStarts, offset);
      const column = offset - lineStarts[row] + (row === 0 ? start.column : 1);
      return { file: start.file, line: start.line + row, column };
    },
  };
}

/** Text that was decoded from `outer`. */
abstract class DecodedSnippet implements Snippet {
  private offsets?: number[];

  constructor(
    readonly text: string,
    protected readonly outer: Snippet,
  ) {}

  placeAt(offset: number): Place {
    this.offsets ??= this.align();
    return this.outer.placeAt(this.offsets[Math.min(offset, this.offsets.length - 1)]);
  }

  /** For each character and for the end, the offset in `outer`. */
  protected abstract align(): number[];
}

class StringSnippet extends DecodedSnippet {
  protected align(): number[] {
    const raw = this.outer.text;
    const offsets: number[] = [];
    for (let at = 0; at < raw.length;) {
      const escape = matchAt(JS_ESCAPE, raw, at) ?? raw[at];
      const isContinuation = /^\\[\r\n\u2028\u2029]/.test(escape);
      if (!isContinuation) offsets.push(at);
      if (escape.startsWith('\\u{') && parseInt(escape.slice(3), 16) > 0xffff) offsets.push(at);
      at += escape.length;
    }
    return [...offsets, raw.length];
  }
}

/** The string that string literals add up to. */
export function joinedSnippet(pieces: Text[]): Snippet {
  const snippets = pieces.map(
    ({ text, raw = text, place }) => new StringSnippet(text, plainSnippet(raw, place)),
  );
  let length = 0;
  const starts = pieces.map(({ text }) => (length += text.length) - text.length);
  return {
    text: pieces.map(({ text }) => text).join(''),
    placeAt(offset) {
      const index = lastAtMost(starts, offset);
      return snippets[index].placeAt(offset - starts[index]);
    },
  };
}

/** What the HTML parser made of `outer` from `start` on. */
export class MarkupSnippet extends DecodedSnippet {
  constructor(
    text: string,
    outer: Snippet,
    private readonly start: number,
  ) {
    super(text, outer);
  }

  protected align(): number[] {
    const { text, start } = this;
    const raw = this.outer.text;
    const offsets: number[] = [];
    let at = start;
    while (offsets.length < text.length && at < raw.length) {
      const wanted = text[offsets.length];
      const entity = raw[at] === '&' ? matchAt(ENTITY, raw, at) : undefined;
      if (entity && (!text.startsWith(entity, offsets.length) || isEscapedEntity(raw, at))) {
        offsets.push(at);
        if (text.codePointAt(offsets.length - 1)! > 0xffff) offsets.push(at);
        at += decodedLength(entity, text, offsets.length);
      } else {
        // What differs was dropped: half of a line break, or a stray tag.
        const isLoneReturn = raw[at] === '\r' && raw[at + 1] !== '\n';
        if (raw[at] === wanted || isLoneReturn) offsets.push(at);
        at++;
      }
    }
    return [...offsets, at];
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
