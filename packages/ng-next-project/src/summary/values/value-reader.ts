import type * as t from '@babel/types';
import {
  calleeName,
  isClass,
  isFunction,
  isMember,
  keyOf,
  requiredSource,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import type { Place } from '../../support/finding.js';
import { detached } from '../plain-refs.js';
import { type Text, either, UNKNOWN, type Value } from './facts.js';
import { NameReader } from './name-reader.js';
import { reopenedNamespace } from './old-modules.js';
import { ShapeReader } from './shape-reader.js';
import type { Source } from './source.js';

const MOST_DEPTH = 40;
/** A longer list is data. */
const MOST_ITEMS = 2000;

/** Reduces the expressions of one file to values, each once. */
export class ValueReader {
  readonly shapes: ShapeReader;
  private readonly names: NameReader;
  private readonly known = new Map<t.Node, Value>();
  private depth = 0;

  constructor(
    readonly source: Source,
    assignments: ReadonlyMap<string, Site[]>,
  ) {
    const read = (site: Site | undefined): Value => this.of(site);
    this.shapes = new ShapeReader(source.file, read);
    this.names = new NameReader(source, assignments, this.shapes, read);
  }

  of(start: Site | undefined): Value {
    if (!start || this.depth > MOST_DEPTH) return UNKNOWN;
    const site = unwrap(start);
    let value = this.known.get(site.node);
    if (!value) {
      // Ends cycles.
      this.known.set(site.node, UNKNOWN);
      this.depth++;
      this.known.set(site.node, (value = this.read(site)));
      this.depth--;
    }
    return value;
  }

  placeOf({ loc }: t.Node, shift = 0): Place {
    return { file: this.source.file, line: loc!.start.line, column: loc!.start.column + 1 + shift };
  }

  private all(sites: (Site | undefined)[]): Value[] {
    return sites.length > MOST_ITEMS ? [UNKNOWN] : sites.map((site) => this.of(site));
  }

  private read(site: Site): Value {
    const { node } = site;
    if (isFunction(site) || isClass(site))
      return { kind: 'callable', callable: this.shapes.callable(site) };
    switch (node.type) {
      case 'StringLiteral':
        return this.text(node, node.value, 1);
      case 'TemplateLiteral': {
        const holes = this.all(site.list('expressions'));
        const items = node.quasis.flatMap((quasi, index) => [
          this.text(quasi, quasi.value.cooked ?? '', 0),
          ...holes.slice(index, index + 1),
        ]);
        return items.length === 1 ? items[0] : { kind: 'joined', items };
      }
      case 'TaggedTemplateExpression':
        return (node.tag as t.Identifier).name === 'html' ? this.of(site.get('quasi')) : UNKNOWN;
      case 'BinaryExpression':
        return node.operator === '+' ? { kind: 'joined', items: this.all(terms(site)) } : UNKNOWN;
      case 'BooleanLiteral':
        return { kind: 'flag', isTrue: node.value };
      case 'NullLiteral':
        return { kind: 'flag', isTrue: false };
      case 'UnaryExpression':
        return node.operator === '!' && node.argument.type === 'NumericLiteral'
          ? { kind: 'flag', isTrue: !node.argument.value }
          : UNKNOWN;
      case 'ArrayExpression':
        return { kind: 'list', items: this.all(site.list('elements')) };
      case 'ObjectExpression':
        return { kind: 'shape', shape: this.shapes.literal(site) };
      case 'ThisExpression':
        return { kind: 'shape', shape: this.shapes.ofThis(site) };
      case 'ConditionalExpression':
        return either(this.all([site.get('consequent'), site.get('alternate')]));
      case 'LogicalExpression':
        return this.logical(site as Site<t.LogicalExpression>);
      case 'AssignmentExpression':
        return this.of(site.get('right'));
      case 'SequenceExpression':
        return this.of(site.list('expressions').at(-1));
      case 'Identifier':
        return this.names.identifier(site, node.name);
      case 'TSModuleDeclaration':
        return { kind: 'global', name: detached((node.id as t.Identifier).name ?? '') };
      case 'CallExpression':
      case 'NewExpression':
        return this.call(site);
    }
    return isMember(site) ? this.member(site) : UNKNOWN;
  }

  private member(site: Site): Value {
    const key = keyOf(site.node);
    if (key === undefined) return UNKNOWN;
    return (
      this.names.namespacedClass(site, key) ?? {
        kind: 'member',
        of: this.of(site.get('object')),
        key: detached(key),
      }
    );
  }

  private logical(site: Site<t.LogicalExpression>): Value {
    const name = reopenedNamespace(site);
    if (name !== undefined && this.names.isGlobal(site.get('left')!))
      return { kind: 'global', name: detached(name) };
    return either(this.all([site.get('left'), site.get('right')]));
  }

  private text(node: t.Node, value: string, quotes: number): Text {
    const raw = this.source.code.slice(node.start! + quotes, node.end! - quotes);
    const place = this.placeOf(node, quotes);
    return {
      kind: 'text',
      text: detached(value),
      place,
      raw: raw === value ? undefined : detached(raw),
    };
  }

  private call(site: Site): Value {
    const required = requiredSource(site);
    if (required !== undefined) return this.names.imported(required, []);
    const callee = unwrap(site.get('callee')!);
    const name = calleeName(site);
    // A chain such as `module().a().b()` would drag all of its arguments along.
    const receiver = callee.get('object');
    if (receiver?.is('CallExpression') && requiredSource(receiver) === undefined) return UNKNOWN;
    return {
      kind: 'call',
      callee: this.of(callee),
      name: name && detached(name),
      args: this.all(site.list('arguments')),
      isNew: site.is('NewExpression'),
    };
  }
}

/** The operands of `a + b + c`, without recursion, as a template may have hundreds. */
function terms(sum: Site): Site[] {
  const found: Site[] = [];
  let left = sum;
  while (left.is('BinaryExpression') && left.node.operator === '+') {
    found.push(left.get('right')!);
    left = left.get('left')!;
  }
  return [left, ...found.reverse()];
}
