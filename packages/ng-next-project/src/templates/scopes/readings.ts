import type { Span } from '../../support/span.js';
import {
  type InterpolationSymbols,
  type Options,
  type Parsed,
  parseExpression,
  parseOptions,
  parseRepeat,
  type Program,
  type Repeat,
  splitInterpolation,
} from '../expressions/index.js';
import { HOLE, type Snippet } from '../markup/snippets.js';
import type { Binding } from '../views/bindings.js';
import type { AttributeKind } from '../views/built-in.js';

/** An expression of a template, before it has a scope. */
export interface Reading {
  /** Its offsets are into `source`, which is one attribute's value or one run of text. */
  readonly program: Program;
  readonly source: Snippet;
  /** The normalised name of the attribute, such as `ngClick`. */
  readonly attribute?: string;
  /** A `handler` is called with locals of its caller's choice, and a `model` may be assigned. */
  readonly use: 'value' | 'interpolation' | 'handler' | 'model';
  readonly binding?: Binding;
  /** For the collection of a loop, the whole loop. */
  readonly loop?: Repeat | Options;
  /** It is only assigned, as the name of a form is. */
  readonly isTarget?: boolean;
  /** Nothing says that the attribute holds an expression, but it parses as one. */
  readonly isGuess?: boolean;
  /** For a part of a loop that is evaluated for each item, the collection. */
  readonly perItemOf?: Reading;
}

/** An expression that AngularJS cannot parse, or that is too large to be read here. */
export interface SyntaxFault {
  readonly kind: 'syntax' | 'limit' | 'misplaced-braces';
  readonly span: Span;
  readonly problem: string;
  readonly fix: string;
}

const BRACES = { start: '{{', end: '}}' };
/** Text that a server, the build or ui-grid fills in. */
const FOREIGN_SYNTAX = new RegExp(
  String.raw`<[%?]|[$#]\{|\{%|@@|${HOLE}|\b[A-Z_]*(COL_FIELD|CUSTOM_FILTERS)\b`,
);
const UNCLOSED = /\{\{([^{}]*)\}(?!\})/;
/** As ui-router reads `state(parameters)` and `{ parameters }`. */
const LINK_PARAMETERS = /^([^({]*\()([^]*)\)\s*$|^(\s*)(\{[^}]*\})\s*$/;
const WORTH_GUESSING = /^\s*[a-z_$][\w$.]*\s*$|(vm|ctrl|controller)\.|[^=!<>]=[^=]/i;
const FOREIGN_LOOP = /^([^'"]*?\sin\s)([^]*?)(\strack by\s[^]*)?$/;
const BINDING_USES = { '<': 'value', '=': 'model', '&': 'handler' } as const;

function isGiven<T>(value: T | undefined): value is T {
  return value !== undefined;
}

/** Parses the expressions in attributes and text, and keeps their faults. */
export class ExpressionReader {
  readonly faults: SyntaxFault[] = [];
  private readonly pairs: InterpolationSymbols[];

  /**
   * In a directive's template, `$compile` turns braces into the app's own `symbols`. In a file they
   * may be a server's instead, which is why apps change them.
   */
  constructor(
    private readonly symbols: InterpolationSymbols,
    private readonly braces?: 'converted' | 'unsure',
  ) {
    this.pairs = braces && symbols.start !== BRACES.start ? [symbols, BRACES] : [symbols];
  }

  isInterpolated(text: string): boolean {
    return this.pairs.some(({ start }) => text.includes(start));
  }

  interpolations(source: Snippet, attribute?: string): Reading[] {
    if (!this.isInterpolated(source.text)) return [];
    return this.pairs.flatMap((pair) => {
      const parts = splitInterpolation(source.text, 0, pair);
      const isGuess = pair !== this.symbols && this.braces === 'unsure';
      this.findUnclosed(source, parts.at(-1)?.end ?? 0);
      return parts.flatMap(({ text, start }): Reading | [] => {
        const parsed = parseExpression(text, start);
        const program = isGuess && !parsed.ok ? undefined : this.accept(parsed, source, text);
        return program ? { program, source, attribute, use: 'interpolation', isGuess } : [];
      });
    });
  }

  builtIn(source: Snippet, attribute: string, kind: AttributeKind): Reading[] {
    const { text } = source;
    if (kind === 'text' || (attribute === 'ngPattern' && text.trimStart().startsWith('/')))
      return this.interpolations(source, attribute);
    const isLate = /late|target|link/.test(kind) || attribute === 'ngOptions';
    if (isLate && this.isInterpolated(text)) return this.interpolations(source, attribute);
    if (kind === 'loop') return this.loop(source, attribute);
    if (kind === 'link') return this.link(source, attribute);
    const parsed = parseExpression(text);
    // A form may be named `my-form`, as long as nothing looks for it on the scope.
    if (kind === 'target')
      return parsed.ok
        ? [{ program: parsed.value, source, attribute, use: 'model', isTarget: true }]
        : [];
    const program = this.accept(parsed, source, text);
    return program ? [{ program, source, attribute, use: kind === 'late' ? 'value' : kind }] : [];
  }

  binding(source: Snippet, attribute: string, binding: Binding): Reading[] {
    if (!binding.mode) return this.guess(source, attribute);
    if (binding.mode === '@') return this.interpolations(source, attribute);
    const program = this.accept(parseExpression(source.text), source, source.text);
    return program
      ? [{ program, source, attribute, binding, use: BINDING_USES[binding.mode] }]
      : [];
  }

  /** For an attribute that some directive may evaluate. */
  guess(source: Snippet, attribute: string): Reading[] {
    if (this.isInterpolated(source.text)) return this.interpolations(source, attribute);
    // Only a member of an alias, or a name that may be assigned, is of any consequence.
    if (!WORTH_GUESSING.test(source.text)) return [];
    const [, item = '', rest = source.text] = FOREIGN_LOOP.exec(source.text) ?? [];
    const parsed = parseExpression(rest, item.length);
    const use = item ? 'value' : 'model';
    return parsed.ok ? [{ program: parsed.value, source, attribute, use, isGuess: true }] : [];
  }

  /** AngularJS shows `{{name}` as it stands. */
  private findUnclosed(source: Snippet, from: number): void {
    const match = this.symbols.start === '{{' ? UNCLOSED.exec(source.text.slice(from)) : null;
    if (!match?.[1].trim() || !parseExpression(match[1]).ok) return;
    const end = from + match.index + match[0].length;
    const details = { problem: 'It ends with one brace.', fix: 'Close it with `}}`.' };
    this.faults.push({ kind: 'syntax', span: source.spanAt(end - 1, end), ...details });
  }

  private link(source: Snippet, attribute: string): Reading[] {
    const [before, text] = LINK_PARAMETERS.exec(source.text)?.slice(1).filter(isGiven) ?? [];
    const program = text && this.accept(parseExpression(text, before.length), source, text);
    return program ? [{ program, source, attribute, use: 'value' }] : [];
  }

  private loop(source: Snippet, attribute: string): Reading[] {
    const parse = attribute === 'ngOptions' ? parseOptions : parseRepeat;
    const loop = this.accept<Repeat | Options>(parse(source.text), source, source.text);
    if (!loop) return [];
    const collection: Reading = { program: loop.collection, source, attribute, loop, use: 'value' };
    const { select, label, groupBy, disableWhen, trackBy } = loop as Options;
    const perItem = [select, label, groupBy, disableWhen, trackBy].filter(isGiven);
    return [
      collection,
      ...perItem.map((program) => ({
        ...collection,
        program,
        loop: undefined,
        perItemOf: collection,
      })),
    ];
  }

  private accept<T>(parsed: Parsed<T>, source: Snippet, text: string): T | undefined {
    if (parsed.ok) return parsed.value;
    const { start, end, problem, fix } = parsed.error;
    const isLimit = parsed.error.kind === 'limit';
    const kind = isLimit ? 'limit' : this.isInterpolated(text) ? 'misplaced-braces' : 'syntax';
    if (isLimit || !FOREIGN_SYNTAX.test(text))
      this.faults.push({ kind, span: source.spanAt(start, end), problem, fix });
    return undefined;
  }
}
