import * as t from '@babel/types';
import { applyEdits, type Edit, type Range } from '../../../support/edits.js';
import { type Style, styleOf } from './style.js';

/** Stands for a line break inside a literal, after which indentation is part of the value. */
const FIXED_BREAK = '\0';

export function rangeOf(node: { start?: number | null; end?: number | null }): Range {
  return { start: node.start!, end: node.end! };
}

export function holds(outer: t.Node, inner: t.Node | t.Comment): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

/** The text of a file, from which pieces can be taken and indented anew. */
export class SourceText {
  readonly style: Style;
  private readonly masked: string;

  constructor(
    readonly code: string,
    program: t.Program,
    readonly comments: readonly t.Comment[],
  ) {
    this.style = styleOf(code, program);
    const masks: Edit[] = [];
    t.traverseFast(program, (node) => {
      if (!/^(TemplateElement|StringLiteral|JSXText)$/.test(node.type)) return;
      const text = this.slice(node);
      if (text.includes('\n'))
        masks.push({ ...rangeOf(node), text: text.replaceAll('\n', FIXED_BREAK) });
    });
    this.masked = applyEdits(code, masks);
  }

  slice(node: t.Node | t.Comment): string {
    return this.code.slice(node.start!, node.end!);
  }

  lineStart(offset: number): number {
    const start = offset === 0 ? 0 : this.masked.lastIndexOf('\n', offset - 1) + 1;
    return start === 0 && this.code.startsWith('\uFEFF') ? Math.min(1, offset) : start;
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.code.slice(this.lineStart(offset), offset))![0];
  }

  startsLine(offset: number): boolean {
    return this.lineStart(offset) + this.indentAt(offset).length === offset;
  }

  breaksBetween(start: number, end: number): number {
    return this.code.slice(start, end).split('\n').length - 1;
  }

  hasBlankLine(start: number, end: number): boolean {
    return /\n[ \t]*\r?\n/.test(this.code.slice(start, end));
  }

  commentsIn({ start, end }: Range): t.Comment[] {
    return this.comments.filter((comment) => comment.start! >= start && comment.end! <= end);
  }

  /** The offset of the next such character that is in no comment. */
  find(character: string, from: number): number {
    const at = this.code.indexOf(character, from);
    const comment = this.comments.find(({ start, end }) => start! <= at && at < end!);
    return comment ? this.find(character, comment.end!) : at;
  }

  /** The edited range, without the indentation of the line on which `anchor` stands. */
  take(range: Range, edits: readonly Edit[] = [], anchor = range.start): string {
    const width = this.indentAt(anchor).length;
    const text = applyEdits(this.masked, edits, range);
    if (width === 0) return text;
    // Code that is commented out at the margin stays there.
    return text
      .replace(/\n(?=\/\/)/g, FIXED_BREAK)
      .replace(new RegExp(`\\n[ \\t]{0,${width}}`, 'g'), '\n');
  }

  /** Indents every line but the first. */
  hang(text: string, indent: string): string {
    return text.replace(/\n(?!\r?\n|$)/g, `\n${indent}`);
  }

  /** Braces around lines, of which an empty one stays empty. */
  block(lines: string[]): string {
    const { eol, indent } = this.style;
    if (lines.length === 0) return '{}';
    return `{${this.hang(eol + lines.join(eol), indent)}${eol}}`;
  }

  /** Applies edits whose text may have come from `take`. */
  edited(edits: readonly Edit[]): string {
    return applyEdits(this.code, edits).replaceAll(FIXED_BREAK, '\n');
  }

  /** Deletes the range with its line, and one of the blank lines if it had them on both sides. */
  erase({ start, end }: Range): Edit {
    const after = /^[ \t]*(\r?\n|$)?/.exec(this.code.slice(end, end + 200))!;
    if (!this.startsLine(start) || after[1] === undefined)
      return { start, end: end + (after[1] === undefined ? after[0].length : 0), text: '' };
    const range = { start: this.lineStart(start), end: end + after[0].length, text: '' };
    const before = this.code.slice(Math.max(range.start - 200, 0), range.start);
    const rest = this.code.slice(range.end, range.end + 200);
    const blankBefore = /\n([ \t]*\r?\n)$/.exec(before)?.[1];
    const blankAfter = /^[ \t]*\r?\n/.exec(rest)?.[0];
    if (blankBefore && (blankAfter || /^\s*(\}|$)/.test(rest))) range.start -= blankBefore.length;
    else if (blankAfter && /(^|\{)\s*$/.test(before)) range.end += blankAfter.length;
    return range;
  }
}
