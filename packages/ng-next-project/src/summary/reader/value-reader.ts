import type * as t from '@babel/types';
import type { Analysis, Diagnostic } from 'ng-next-core';
import {
  calleeName,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  requiredSource,
  returnedBy,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import type { Finding } from '../../support/finding.js';
import type { Span } from '../../support/span.js';
import type { Summary } from '../summary.js';
import { either, FALSE, memberOf, spreadOf, type Text, UNKNOWN, type Value } from '../value.js';
import { InjectableReader } from './injectables.js';
import { mentionsOf } from './mentions.js';
import { NameReader } from './name-reader.js';
import { Pushes } from './pushes.js';
import type { Reader } from './reader.js';
import { ShapeReader } from './shape-reader.js';

const MOST_DEPTH = 320;
/** A longer list is data. */
const MOST_ITEMS = 2000;

/** What Babel, tsc and esbuild wrap around a `require`. */
const INTEROP = /^(_interopRequire(Default|Wildcard)\d*|__import(Default|Star)|__toESM)$/;

/** Reduces the expressions of one file to values, each once. */
export class ValueReader implements Reader {
  readonly source: Reader['source'];
  readonly injectables: InjectableReader;
  readonly shapes: ShapeReader;
  readonly names: NameReader;
  private readonly pushes: Pushes;
  private readonly known = new Map<t.Node, Value>();
  private depth = 0;

  constructor(
    readonly facts: Analysis['facts'],
    readonly summary: Reader['summary'] & Pick<Summary, 'isLibrary'>,
    assignments: ReadonlyMap<string, Site[]>,
  ) {
    this.source = facts.source;
    this.pushes = new Pushes(facts.source);
    this.injectables = new InjectableReader(this);
    this.shapes = new ShapeReader(this, this.injectables);
    this.names = new NameReader(this, assignments, this.shapes);
  }

  of(start: Site | undefined): Value {
    if (!start) return UNKNOWN;
    const site = unwrap(start);
    let value = this.known.get(site.node);
    if (!value && this.depth <= MOST_DEPTH) {
      // Ends cycles.
      this.known.set(site.node, UNKNOWN);
      this.depth++;
      value = this.read(site) ?? { kind: 'unknown', place: this.placeOf(site) };
      this.known.set(site.node, value);
      this.depth--;
    }
    return value ?? UNKNOWN;
  }

  /** One for each value that the compiler takes the expression to have. */
  each(site: Site): Value[] {
    return this.source.values.of(site).map((value) => this.of(value));
  }

  /** For what is handed to AngularJS, which may be a member that is otherwise known by name alone. */
  handed(site: Site | undefined): Value {
    return site && isMember(unwrap(site)) ? either(this.each(site)) : this.of(site);
  }

  placeOf({ node }: { node: t.Node }, quotes = 0): Span {
    const { line, column } = node.loc!.start;
    const start = node.start! + quotes;
    // The node of a name takes in its type.
    const end = node.type === 'Identifier' ? start + node.name.length : node.end! - quotes;
    return { file: this.summary.file, start, end, line, column: column + 1 + quotes };
  }

  findingOf({ node, ...explanation }: Diagnostic): Finding {
    const { start, end } = this.placeOf({ node: (node as t.Class).id ?? node });
    const subject = keyOf(node) ?? /[\w$.-]+/.exec(this.summary.text.slice(start, end))?.[0] ?? '';
    return { ...explanation, ...this.placeOf({ node }), subject };
  }

  mentions(name: string): Iterable<Site> {
    return mentionsOf(this.source.program, this.summary.text, name);
  }

  /** The calls of functions and methods of that name. */
  callsNamed(name: string): readonly Site[] {
    return this.source.candidates.callsByName.get(name) ?? [];
  }

  private all(sites: (Site | undefined)[]): Value[] {
    return sites.length > MOST_ITEMS ? [UNKNOWN] : sites.map((site) => this.of(site));
  }

  private read(site: Site): Value | undefined {
    const { node } = site;
    if (isFunction(site) || isClass(site))
      return { kind: 'callable', callable: this.shapes.callable(site) };
    switch (node.type) {
      case 'StringLiteral':
        return this.text(node, node.value, 1);
      case 'TemplateLiteral': {
        const holes = site.list('expressions');
        const items = node.quasis.flatMap((quasi, index) => [
          this.text(quasi, quasi.value.cooked ?? '', 0),
          ...this.all(holes.slice(index, index + 1)),
        ]);
        return items.length === 1 ? items[0] : { kind: 'joined', items };
      }
      case 'TaggedTemplateExpression':
        return (node.tag as t.Identifier).name === 'html' ? this.of(site.get('quasi')) : undefined;
      case 'BinaryExpression':
        if (node.operator !== '+') return UNKNOWN;
        return { kind: 'joined', items: terms(site).map((term) => this.of(term)) };
      case 'BooleanLiteral':
        return { kind: 'flag', isTrue: node.value };
      case 'NullLiteral':
        return FALSE;
      case 'NumericLiteral':
        return UNKNOWN;
      case 'UnaryExpression':
        return node.operator === '!' && node.argument.type === 'NumericLiteral'
          ? { kind: 'flag', isTrue: !node.argument.value }
          : UNKNOWN;
      case 'ArrayExpression':
        return this.list(site);
      case 'SpreadElement':
        return spreadOf(this.of(site.get('argument')));
      case 'ObjectExpression':
      case 'TSEnumDeclaration':
        return { kind: 'shape', shape: this.shapes.literal(site) };
      case 'ConditionalExpression':
        return either(this.all([site.get('consequent'), site.get('alternate')]));
      case 'LogicalExpression':
        if (node.operator === '&&') return either([FALSE, this.of(site.get('right'))]);
        return this.names.reopened(site) ?? either(this.all([site.get('left'), site.get('right')]));
      case 'AssignmentExpression':
        return this.of(site.get('right'));
      case 'SequenceExpression':
        return this.of(site.list('expressions').at(-1));
      case 'NewExpression':
      case 'CallExpression':
        return this.call(site);
      default:
        return this.names.of(site);
    }
  }

  private list(array: Site): Value {
    const items = this.all(array.list('elements'));
    const injectable = this.injectables.ofArray(array, items);
    const pushed = injectable ? [] : this.all(this.pushes.to(array));
    if (pushed.length > 0) items.push(spreadOf({ kind: 'list', items: pushed }));
    return { kind: 'list', items, injectable };
  }

  private text(node: t.Node, text: string, quotes: number): Text {
    const place = this.placeOf({ node }, quotes);
    const raw = this.summary.text.slice(place.start, place.end);
    return { kind: 'text', text, place, raw: raw === text ? undefined : raw };
  }

  private call(site: Site): Value | undefined {
    const required = requiredSource(site);
    if (required !== undefined) return this.names.imported(required, []);
    const callee = unwrap(site.get('callee')!);
    const receiver = callee.get('object');
    const name = calleeName(site);
    const args = site.list('arguments');
    const isNew = site.is('NewExpression');
    if (isNew && /^(Opaque|Injection)Token$/.test(name ?? '')) return this.of(args[0]);
    if (name === '$new' && receiver) {
      const parentScope = this.of(receiver);
      return {
        kind: 'shape',
        shape: { members: new Map(), span: this.placeOf(site), parentScope },
      };
    }
    if (INTEROP.test(name ?? '')) return this.of(args[0]);
    if (name === 'concat' && receiver) return concatenation(this.of(receiver), this.all(args));
    // These two are ng-metadata's.
    if (name === 'bundle' && !receiver) return memberOf(this.of(args[0]), 'module');
    if (name === 'forwardRef' && args[0] && isFunction(args[0]))
      return this.of(returnedBy(args[0])[0]);
    const { receivers } = this.facts;
    const origin = isNew ? undefined : receivers.of(site)?.origin;
    if (origin && receivers.isModuleCall(origin))
      return { kind: 'module', name: this.of(origin.list('arguments')[0]) };
    if (origin && origin.node !== site.node) return this.of(origin);
    // A chain such as `a().b().c()` would drag all of its arguments along.
    if (receiver && isCall(receiver) && requiredSource(receiver) === undefined) return undefined;
    const place = this.placeOf(site);
    return { kind: 'call', callee: this.of(callee), name, args: this.all(args), isNew, place };
  }
}

function concatenation(first: Value, rest: Value[]): Value {
  const items = [first, ...rest];
  return first.kind === 'text' || first.kind === 'joined'
    ? { kind: 'joined', items }
    : { kind: 'list', items: items.map(spreadOf) };
}

/** The operands of `a + b + c`, without recursion, as a template may have thousands. */
function terms(sum: Site): Site[] {
  const found: Site[] = [];
  let left = sum;
  while (left.is('BinaryExpression') && left.node.operator === '+') {
    found.push(left.get('right')!);
    left = left.get('left')!;
  }
  return [left, ...found.reverse()];
}
