import { type Code, firstFrom, type Range } from './range.js';
import { lineBreaksIn, skipSpaces } from './scan.js';

/** How edits of one range nest, from the inside out. Within a layer, later ones go around. */
const LAYERS = ['replacement', 'expression', 'semicolon', 'statement', 'body'] as const;
type Layer = (typeof LAYERS)[number];

interface Change extends Range {
  readonly before: Code;
  readonly after: Code;
  /** Among changes of one range, the lowest comes first, and so is outermost. */
  readonly rank: number;
  readonly keepsSource: boolean;
  /** It stands for its range, and so goes along if just that range moves. */
  readonly isSubstitute?: boolean;
}

/** A stretch of the source in the output. */
export interface Slice extends Range {
  readonly isMoved: boolean;
}
export type Piece = string | Slice;

const isEmpty = ({ start, end }: Range): boolean => start === end;

function inOutputOrder(first: Change, second: Change): number {
  return (
    first.start - second.start ||
    Number(isEmpty(second)) - Number(isEmpty(first)) ||
    second.end - first.end ||
    first.rank - second.rank
  );
}

/**
 * Gathers edits in any order and nests them by their ranges. Source that moves takes the edits
 * inside it along; those inside source that is dropped go with it.
 */
export class Editor {
  private readonly changes: Change[] = [];

  constructor(readonly source: string) {}

  wrap({ start, end }: Range, before: Code, after: Code, layer: Layer = 'expression'): void {
    const rank = -(LAYERS.indexOf(layer) * 2 ** 32 + this.changes.length);
    this.changes.push({ start, end, before, after, rank, keepsSource: layer !== 'replacement' });
  }

  /** Inserts after whatever ends at the position, and its wraps. */
  append(position: number, code: Code): void {
    this.insert(position, code, 0);
  }

  /** Inserts before whatever starts at the position, and its wraps. */
  prepend(position: number, code: Code): void {
    this.insert(position, code, 1);
  }

  /** The line breaks of the range stay, so that the lines below keep their numbers. */
  replace(range: Range, code: Code): void {
    const breaks = lineBreaksIn(this.source.slice(range.start, range.end));
    this.overwrite(range, [...code, ...breaks]);
  }

  /** Like `replace`, but wraps and moves of the range take the new code for the old. */
  substitute({ start, end }: Range, code: Code): void {
    const before = [...code, ...lineBreaksIn(this.source.slice(start, end))];
    this.changes.push({
      start,
      end,
      before,
      after: [],
      rank: 1,
      keepsSource: false,
      isSubstitute: true,
    });
  }

  overwrite(range: Range, code: Code): void {
    this.wrap(range, code, [], 'replacement');
  }

  /** Also takes the spaces that follow. */
  remove({ start, end }: Range, code: Code = []): void {
    this.replace({ start, end: skipSpaces(this.source, end) }, code);
  }

  /** The output, in order. */
  render(): Piece[] {
    const changes = this.changes.toSorted(inOutputOrder);
    const pieces: Piece[] = [];

    function write(code: Code): void {
      for (const part of code) {
        if (typeof part === 'string') pieces.push(part);
        else writeRange(part, firstInside(part), true);
      }
    }

    /** What is inserted before moved source, or is left in its place, stays behind. */
    function firstInside(range: Range): number {
      let index = firstFrom(changes, range.start);
      while (changes[index]?.start === range.start && isEmpty(changes[index])) index++;
      return index;
    }

    /** Returns the index of the first change beyond the range. */
    function writeRange(range: Range, first: number, isMoved: boolean, isWhole = true): number {
      let position = range.start;
      let index = first;
      const keepUpTo = (end: number): void => {
        if (end > position) pieces.push({ start: position, end, isMoved });
      };
      while (index < changes.length && changes[index].start < range.end) {
        const change = changes[index++];
        const isLeftBehind = !change.keepsSource && !change.isSubstitute;
        const isVacancy = isMoved && isWhole && isLeftBehind && coversAll(change, range);
        if (change.start < position || change.end > range.end || isVacancy) continue;
        keepUpTo(change.start);
        write(change.before);
        if (change.keepsSource) index = writeRange(change, index, isMoved, false);
        write(change.after);
        position = change.end;
      }
      keepUpTo(Math.min(range.end, sourceLength));
      return index;
    }

    const sourceLength = this.source.length;
    // One more, for what is inserted at the very end.
    writeRange({ start: 0, end: sourceLength + 1 }, 0, false);
    return pieces;
  }

  private insert(position: number, code: Code, rank: number): void {
    const range = { start: position, end: position };
    this.changes.push({ ...range, before: code, after: [], rank, keepsSource: false });
  }
}

function coversAll(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && outer.end >= inner.end;
}
