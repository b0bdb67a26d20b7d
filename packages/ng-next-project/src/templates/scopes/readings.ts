import type { Finding } from '../../support/finding.js';
import {
  type InterpolationSymbols,
  type Options,
  type Parsed,
  parseExpression,
  parseOptions,
  parseRepeat,
  type Repeat,
  splitInterpolation,
} from '../expressions/index.js';
import { finding } from '../findings.js';
import { HOLE } from '../markup/snippets.js';
import type { BindingTarget, BoundExpression, Snippet } from '../model.js';
import type { AttributeKind } from '../views/built-in.js';

/** An expression of a template, before it has a scope. */
export interface Reading extends Omit<BoundExpression, 'scope'> {
  /** It is only assigned, as the name of a form is. */
  readonly isTarget?: boolean;
  /** Nothing says that the attribute holds an expression, but it parses as one. */
  readonly isGuess?: boolean;
  /** For a part of a loop that is evaluated for each item, the collection. */
  readonly perItemOf?: Reading;
}

/** Text that a server, the build or ui-grid fills in, and ngMessageFormat's additions. */
const FOREIGN_SYNTAX = new RegExp(
  String.raw`<[%?]|[$#]\{|\{%|@@|${HOLE}|\b[A-Z_]*(COL_FIELD|CUSTOM_FILTERS)\b|,\s*(plural|select)\s*,`,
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
  readonly faults: Finding[] = [];
  /** The faults that are an interpolation where an expression belongs. */
  readonly misplacedBraces: Finding[] = [];

  constructor(private readonly symbols: InterpolationSymbols) {}

  interpolations(source: Snippet, attribute?: string): Reading[] {
    if (!source.text.includes(this.symbols.start)) return [];
    const parts = splitInterpolation(source.text, 0, this.symbols);
    this.findUnclosed(source, parts.at(-1)?.end ?? 0);
    return parts.flatMap(({ text, start }) => {
      const program = this.accept(parseExpression(text, start), source, text);
      return program ? { program, source, attribute, use: 'interpolation' as const } : [];
    });
  }

  builtIn(source: Snippet, attribute: string, kind: AttributeKind): Reading[] {
    const { text } = source;
    if (kind === 'text' || (attribute === 'ngPattern' && text.trimStart().startsWith('/')))
      return this.interpolations(source, attribute);
    if (kind === 'loop') return this.loop(source, attribute);
    if (/late|target|link/.test(kind) && text.includes(this.symbols.start))
      return this.interpolations(source, attribute);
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

  binding(source: Snippet, attribute: string, binding: BindingTarget): Reading[] {
    if (binding.mode === '@') return this.interpolations(source, attribute);
    const program = this.accept(parseExpression(source.text), source, source.text);
    return program
      ? [{ program, source, attribute, binding, use: BINDING_USES[binding.mode] }]
      : [];
  }

  /** For an attribute that some directive may evaluate. */
  guess(source: Snippet, attribute: string): Reading[] {
    if (source.text.includes(this.symbols.start)) return this.interpolations(source, attribute);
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
    const place = source.placeAt(from + match.index + match[0].length - 1);
    const details = { problem: 'It ends with one brace.', fix: 'Close it with `}}`.' };
    this.faults.push(finding('expression-syntax', place, details));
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
    const { kind, start, problem, fix } = parsed.error;
    const place = source.placeAt(start);
    if (kind === 'limit') {
      const excess = 'is too long or too deeply nested for one expression';
      this.faults.push(finding('template-beyond-limits', place, { excess }));
    } else if (!FOREIGN_SYNTAX.test(text)) {
      const faults = text.includes(this.symbols.start) ? this.misplacedBraces : this.faults;
      faults.push(finding('expression-syntax', place, { problem, fix }));
    }
    return undefined;
  }
}
