import {
  type Callable,
  type Injectable,
  type Loop,
  type Shape,
  type Text,
  textAt,
  UNKNOWN,
  type Value,
} from '../summary/value.js';
import type { Span } from '../support/span.js';
import { callsOf } from './values/callers.js';
import { Collections, type Entries } from './values/collections.js';
import { Follower } from './values/follower.js';
import { type Replacer, substitute } from './values/substitute.js';

const MOST_OPTIONS = 2000;
const MOST_PIECES = 50_000;
const LONGEST_NAME = 500;
const MOST_NESTED_LOOPS = 3;

interface Step {
  key: Value;
  item: Value;
}

const ANY_STEP: Step = { key: UNKNOWN, item: UNKNOWN };

/** Says what the values of a project's summaries come to. The work for any of them is bounded. */
export class Evaluator extends Follower {
  private readonly collections = new Collections(this);
  private readonly knownOptions = new Map<Value, Value[]>();
  private readonly knownPatterns = new Map<Value, string[]>();
  private readonly knownSteps = new Map<Loop, Step[]>();
  private readonly knownItems = new Map<Value, Value[]>();
  private readonly knownCalls = new Map<Callable, (Value[] | undefined)[]>();

  /** Each value that it may have, leaving out `null` and its like. */
  all(value: Value | undefined): Value[] {
    return value ? this.present(this.resolve(value)) : [];
  }

  /** The value, if there is just one. */
  only(value: Value | undefined): Value | undefined {
    const found = value && this.resolve(value);
    if (found?.kind !== 'either') return found;
    const [first, other] = this.present(found);
    return other ? undefined : first;
  }

  injectable(value: Value | undefined): Injectable | undefined {
    const found = this.only(value);
    if (found?.kind === 'callable') return found.isIndirect ? undefined : found.callable;
    return found?.kind === 'list' ? found.injectable : undefined;
  }

  /** The function or class itself, without an array around it. */
  subjectOf(injectable: Injectable): Injectable;
  subjectOf(injectable: Injectable | undefined): Injectable | undefined;
  subjectOf(injectable: Injectable | undefined): Injectable | undefined {
    return this.injectable(injectable?.annotates) ?? injectable;
  }

  /** The parts of a string that may be put together. */
  pieces(value: Value): Value[] {
    const pieces: Value[] = [];
    const waiting = [value];
    for (let count = 0; waiting.length > 0; count++) {
      if (count > MOST_PIECES) return [UNKNOWN];
      const next = this.resolve(waiting.pop()!);
      if (next.kind !== 'joined') pieces.push(next);
      else for (const item of next.items.toReversed()) waiting.push(item);
    }
    return pieces;
  }

  text(value: Value | undefined): string | undefined {
    const only = this.only(value);
    if (only?.kind !== 'joined') return only?.kind === 'text' ? only.text : undefined;
    const pieces = this.pieces(only);
    return pieces.every((piece): piece is Text => piece.kind === 'text')
      ? pieces.map(({ text }) => text).join('')
      : undefined;
  }

  /** Like `all`, but it also steps through loops, and through the calls of a helper. */
  options(value: Value): Value[] {
    return this.once(this.knownOptions, value, [UNKNOWN], () =>
      atMost(
        this.all(value).flatMap(
          (one) => this.opened(one)?.flatMap((inner) => this.options(inner)) ?? one,
        ),
      ),
    );
  }

  /** The entries that a list may have, with nested lists spread. */
  items(value: Value | undefined): Value[] {
    if (!value) return [];
    return this.once(this.knownItems, value, [UNKNOWN], () =>
      atMost(
        this.options(value).flatMap((one) =>
          one.kind === 'list' && !one.injectable
            ? this.collections.itemsOf(one).flatMap((item) => this.items(item))
            : one,
        ),
      ),
    );
  }

  entries(shape: Shape): Entries {
    return this.collections.entriesOf(shape);
  }

  /** The names that a computed name may have, with `*` for what cannot be told. */
  patterns(value: Value): string[] {
    if (value.kind === 'text') return [value.text];
    return this.once(this.knownPatterns, value, ['*'], () => {
      const all = this.options(value).flatMap((one) => {
        if (one.kind !== 'joined') return one.kind === 'text' ? one.text : '*';
        return one.items.reduce((starts, part) => joinEach(starts, this.patterns(part)), ['']);
      });
      return [...new Set(all)];
    });
  }

  /**
   * The values as they are in each turn of the loops, and each call of the helpers, that the first
   * of them depends on. So a name stays with the definition that it is registered with.
   */
  variants(values: Value[], depth = 0): Value[][] {
    const variable = depth < MOST_NESTED_LOOPS ? variableIn(values[0]) : undefined;
    if (!variable) return [values];
    const variants: Value[][] = [];
    for (const replace of this.replacersOf(variable)) {
      variants.push(...this.variants(substitute(values, replace), depth + 1));
      if (variants.length > MOST_OPTIONS) return [values];
    }
    return variants;
  }

  /** The expression that keeps a name from being known. */
  causeOfUnknown(value: Value): Span | undefined {
    let piece = this.options(value)
      .flatMap((one) => this.pieces(one))
      .find(({ kind }) => kind !== 'text');
    while (piece?.kind === 'member') piece = piece.of;
    if (piece?.kind === 'parameter') return piece.callable.parameters[piece.index].place;
    return piece && 'place' in piece ? piece.place : undefined;
  }

  /** What a variable stands for in turn. Nothing for a value that is no variable. */
  private opened(value: Value): Value[] | undefined {
    if (value.kind === 'member')
      return this.options(value.of).map((holder) =>
        isOpen(holder) ? UNKNOWN : this.member(holder, value.key),
      );
    if (value.kind === 'element' && value.part === 'spread')
      return this.options(value.loop.over).flatMap((one) =>
        one.kind === 'list' && !one.injectable ? this.collections.itemsOf(one) : one,
      );
    return isOpen(value) ? this.replacersOf(value).map((replace) => replace(value)!) : undefined;
  }

  private replacersOf(variable: Value): Replacer[] {
    if (variable.kind === 'element') {
      return this.stepsOf(variable.loop).map((step) => (value) => {
        if (value.kind !== 'element' || value.loop !== variable.loop) return undefined;
        return value.part === 'key' ? step.key : step.item;
      });
    }
    const { callable } = variable as Extract<Value, { kind: 'parameter' }>;
    const calls = this.once(this.knownCalls, callable, [undefined], () => callsOf(callable, this));
    return calls.map((args) => (value) => {
      if (value.kind !== 'parameter' || value.callable !== callable) return undefined;
      const { place, optional } = callable.parameters[value.index];
      const isLeftOut = args && !optional && value.index >= args.length;
      return isLeftOut
        ? { kind: 'flag', isTrue: false }
        : (args?.[value.index] ?? { kind: 'unknown', place });
    });
  }

  private stepsOf(loop: Loop): Step[] {
    return this.once(this.knownSteps, loop, [ANY_STEP], () => {
      const steps = this.options(loop.over).flatMap((collection): Step[] => {
        if (collection.kind === 'list') {
          const items = this.collections
            .itemsOf(collection)
            .flatMap((item) => (isSpread(item) ? this.options(item) : item));
          return items.map((item) => ({ key: UNKNOWN, item }));
        }
        if (collection.kind !== 'shape')
          return [
            { key: UNKNOWN, item: { kind: 'unknown', place: this.causeOfUnknown(collection) } },
          ];
        const { shape } = collection;
        const { members, isOpen: hasMore } = this.entries(shape);
        const known = [...members].map(([key, item]) => {
          const place = shape.sites?.get(key)?.[0] ?? shape.span ?? NOWHERE;
          return { key: textAt(key, place), item };
        });
        return hasMore ? [...known, ANY_STEP] : known;
      });
      // An empty collection is filled somewhere else.
      return steps.length > 0 && steps.length <= MOST_OPTIONS ? steps : [ANY_STEP];
    });
  }
}

const NOWHERE: Span = { file: '', start: 0, end: 0, line: 1, column: 1 };

function isOpen({ kind }: Value): boolean {
  return kind === 'element' || kind === 'parameter';
}

function isSpread(value: Value): boolean {
  return value.kind === 'element' && value.part === 'spread';
}

function atMost(values: Value[]): Value[] {
  const distinct = values.length > 1 ? [...new Set(values)] : values;
  return distinct.length > MOST_OPTIONS ? [UNKNOWN] : distinct;
}

function joinEach(starts: string[], ends: string[]): string[] {
  const few = starts.length * ends.length > MOST_OPTIONS ? ['*'] : ends;
  const join = (start: string, end: string): string =>
    start.length + end.length > LONGEST_NAME ? '*' : (start + end).replaceAll('**', '*');
  return starts.flatMap((start) => few.map((end) => join(start, end)));
}

/** The first variable of a loop, or parameter, that a name is made with. */
function variableIn(name: Value): Value | undefined {
  const parts = new Set([name]);
  for (const part of parts) {
    if (isOpen(part) && !isSpread(part)) return part;
    if (part.kind === 'member') parts.add(part.of);
    if (part.kind === 'call') for (const one of [part.callee, ...part.args]) parts.add(one);
    if (part.kind === 'joined' || part.kind === 'either')
      for (const item of part.items) parts.add(item);
  }
  return undefined;
}
