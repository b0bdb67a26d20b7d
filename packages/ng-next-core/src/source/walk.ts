import type * as t from '@babel/types';
import { Site } from '../syntax/site.js';
import { checkLevel } from './limits.js';

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

const TYPE_KEY =
  /^(typeAnnotation|typeParameters|typeArguments|returnType|superType.*|implements|predicate|variance)$/;
const NO_VALUES =
  /^(ImportDeclaration|TSInterfaceDeclaration|TSTypeAliasDeclaration|JSXClosingElement)$/;

type KeysByType = ReadonlyMap<string, readonly string[]>;
type Visit = (site: Site, node: t.Node) => void;
type Children = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

const keysByHost = new WeakMap<VisitorKeys, Record<'all' | 'values', KeysByType>>();

/** The keys of each node type, last first: all, and without those that only lead to types. */
function keysOf(keys: VisitorKeys): Record<'all' | 'values', KeysByType> {
  if (!keysByHost.has(keys)) {
    const all = Object.entries(keys).map(([type, own = []]) => [type, own.toReversed()] as const);
    const values = all.map(
      ([type, own]) =>
        [type, NO_VALUES.test(type) ? [] : own.filter((key) => !TYPE_KEY.test(key))] as const,
    );
    keysByHost.set(keys, { all: new Map(all), values: new Map(values) });
  }
  return keysByHost.get(keys)!;
}

function isPlainLeaf(type: string): boolean {
  return (
    type === 'Identifier' ||
    type === 'JSXIdentifier' ||
    type === 'JSXText' ||
    type === 'ThisExpression' ||
    type === 'NumericLiteral' ||
    type === 'BooleanLiteral' ||
    type === 'NullLiteral'
  );
}

/** Parents first, in source order. It keeps its own stack, as a long chain makes a deep tree. */
function walk(root: Site, keys: KeysByType, withLeaves: boolean, visit: Visit): void {
  const waiting: Site[] = [];
  const levels: number[] = [];
  let level = 0;

  function add(node: t.Node | null | undefined, parent: Site, key: string): void {
    if (!node || (!withLeaves && isPlainLeaf(node.type))) return;
    waiting.push(new Site(node, parent, key));
    levels.push(level + 1);
  }

  function addChildren(site: Site): void {
    const children = site.node as unknown as Children;
    for (const key of keys.get(site.node.type) ?? []) {
      const held = children[key];
      if (!Array.isArray(held)) add(held, site, key);
      else for (let index = held.length - 1; index >= 0; index--) add(held[index], site, key);
    }
  }

  addChildren(root);
  for (let site = waiting.pop(); site; site = waiting.pop()) {
    level = levels.pop()!;
    checkLevel(level);
    const { node } = site;
    visit(site, node);
    // The children of the commonest nodes are read by name, which is faster than by a key.
    if (node.type === 'MemberExpression') {
      if (node.computed || withLeaves) add(node.property, site, 'property');
      add(node.object, site, 'object');
    } else if (node.type === 'CallExpression' && !withLeaves) {
      for (let index = node.arguments.length - 1; index >= 0; index--)
        add(node.arguments[index], site, 'arguments');
      add(node.callee, site, 'callee');
    } else if (node.type === 'ExpressionStatement') add(node.expression, site, 'expression');
    else if (node.type !== 'StringLiteral') addChildren(site);
  }
}

/** Walks all below the root but types. Names and numbers are visited only `withLeaves`. */
export function walkValues(root: Site, keys: VisitorKeys, visit: Visit, withLeaves = false): void {
  walk(root, keysOf(keys).values, withLeaves, visit);
}

export function walkAll(root: Site, keys: VisitorKeys, visit: Visit): void {
  walk(root, keysOf(keys).all, true, visit);
}
