import { MAX_DEPTH, refuse, refuseSize } from './faults.js';
import { childrenOf, type Expression, type Span } from './nodes.js';
import type { Token } from './tokens.js';

type WithoutSpan<T> = T extends unknown ? Omit<T, keyof Span> : never;

/** What JavaScript has and AngularJS lacks, by the two tokens at which the parser gives up. */
const FOREIGN_SYNTAX: readonly (readonly [RegExp, string])[] = [
  [/^\{ \{$/, 'Remove `{{ }}`: this is already an expression.'],
  [/^\? \.$/, 'Write `.` for `?.`: AngularJS already forgives `null` and `undefined`.'],
  [/^\? \?$/, 'Write `||`: AngularJS has no `??`.'],
  [/^= >$/, 'Move the function into the controller: an expression cannot define one.'],
  [/^[-+*/%] =$/, 'Spell the assignment out, as in `n = n + 1`.'],
  [/^(new|typeof|void|delete|return) | (instanceof|in)$/, 'Move this into the controller.'],
];
const TOO_DEEP = `nested more than ${MAX_DEPTH} levels deep`;

/** A place in a list of tokens. It also gives nodes their spans, and limits their depth. */
export class Cursor {
  private index = 0;
  private depth = 0;
  private heights?: Map<Expression, number>;

  constructor(private readonly tokens: readonly Token[]) {}

  get next(): Token {
    return this.tokens[this.index];
  }

  take(): Token {
    return this.tokens[this.index++];
  }

  accept(symbol: string): boolean {
    const found = this.next.text === symbol;
    if (found) this.index++;
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.unexpected(`\`${symbol}\``);
  }

  unexpected(wanted: string): never {
    const { next } = this;
    const previous: Token | undefined = this.tokens[this.index - 1];
    if (previous && next.kind === 'end') {
      const doubled = /^[+-]$/.test(previous.text) && this.tokens.at(-3)?.text === previous.text;
      const fix = doubled
        ? `Write \`n = n ${previous.text} 1\`: AngularJS has no \`${previous.text.repeat(2)}\`.`
        : `Add ${wanted} after \`${previous.text}\`.`;
      refuse(previous, 'The expression ends too early.', fix);
    }
    const pair = `${previous?.text ?? ''} ${next.text}`;
    const fix = FOREIGN_SYNTAX.find(([pattern]) => pattern.test(pair))?.[1];
    return refuse(next, `\`${next.text}\` is unexpected.`, fix ?? `AngularJS expects ${wanted}.`);
  }

  /** Reads a part that lies one level deeper. */
  nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) refuseSize(this.next, TOO_DEEP);
    const result = read();
    this.depth--;
    return result;
  }

  /** Completes a node that reaches from `start` to the last token taken. */
  finish<T extends WithoutSpan<Expression>>(start: number, fields: T): T & Span {
    const node = fields as T & { start: number; end: number };
    node.start = start;
    node.end = this.tokens[this.index - 1].end;
    // Each level takes a token, so a short expression need not be measured.
    if (this.tokens.length > MAX_DEPTH) this.measure(node);
    return node;
  }

  private measure(node: Expression): void {
    const heights = (this.heights ??= new Map<Expression, number>());
    const below = childrenOf(node).reduce(
      (tallest, child) => Math.max(tallest, heights.get(child)!),
      0,
    );
    if (below >= MAX_DEPTH) refuseSize(node, TOO_DEEP);
    heights.set(node, below + 1);
  }
}
