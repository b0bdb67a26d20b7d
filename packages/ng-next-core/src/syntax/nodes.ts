import * as t from '@babel/types';
import type { Site } from './site.js';

const WRAPPERS: ReadonlySet<string> = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
]);

const FUNCTIONS: ReadonlySet<string> = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export function isFunction(site: Site): boolean {
  return FUNCTIONS.has(site.node.type);
}

export function isClass(site: Site): boolean {
  return site.node.type === 'ClassDeclaration' || site.node.type === 'ClassExpression';
}

export function isCall(site: Site): boolean {
  return site.node.type === 'CallExpression' || site.node.type === 'OptionalCallExpression';
}

export function isMember(site: Site): boolean {
  return site.node.type === 'MemberExpression' || site.node.type === 'OptionalMemberExpression';
}

/** `name(x)`, the form of the markers `ngInject` and `ngNoInject`. */
export function isMarkerCall(node: t.Node, name: string): boolean {
  return (
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === name &&
    node.arguments.length === 1 &&
    node.arguments[0].type !== 'SpreadElement'
  );
}

/** The expression inside parentheses, type casts and `ngInject(…)`. */
export function unwrap(site: Site): Site {
  let inner = site;
  for (;;) {
    if (WRAPPERS.has(inner.node.type)) inner = inner.get('expression')!;
    else if (isMarkerCall(inner.node, 'ngInject')) inner = inner.list('arguments')[0];
    else return inner;
  }
}

/** The reverse of `unwrap`. */
export function withWrappers(site: Site): Site {
  let outer = site;
  while (
    outer.parent &&
    (WRAPPERS.has(outer.parent.node.type) || isMarkerCall(outer.parent.node, 'ngInject'))
  ) {
    outer = outer.parent;
  }
  return outer;
}

export function literalText(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0].value.cooked ?? undefined;
  }
  return undefined;
}

/** The key of a property or member, or the property of `a.b`, if it is fixed. */
export function keyOf(node: t.Node): string | undefined {
  const { key, property, computed } = node as {
    key?: t.Node;
    property?: t.Node;
    computed?: boolean;
  };
  const name = key ?? property;
  if (name?.type === 'PrivateName') return `#${name.id.name}`;
  return name?.type === 'Identifier' && !computed ? name.name : literalText(name);
}

/** `x` for both `x` and `a.x`. */
export function lastName(site: Site): string | undefined {
  return site.node.type === 'Identifier'
    ? site.node.name
    : isMember(site)
      ? keyOf(site.node)
      : undefined;
}

/** `a.b.c` as text, for identifiers, `this` and fixed members only. */
export function dottedPath(node: t.Node): string | undefined {
  let suffix = '';
  let current = node;
  while (current.type === 'MemberExpression') {
    const key = keyOf(current);
    if (key === undefined) return undefined;
    suffix = `.${key}${suffix}`;
    current = current.object;
  }
  if (current.type === 'ThisExpression') return `this${suffix}`;
  return current.type === 'Identifier' ? current.name + suffix : undefined;
}

/** The name under which a call's function is known, also in `(0, ns.name)(…)`. */
export function calleeName(call: Site): string | undefined {
  const callee = unwrap(call.get('callee')!);
  return lastName(callee.is('SequenceExpression') ? callee.list('expressions').at(-1)! : callee);
}

export function requiredSource(site: Site): string | undefined {
  const { node } = site;
  return node.type === 'CallExpression' && t.isIdentifier(node.callee, { name: 'require' })
    ? literalText(node.arguments[0])
    : undefined;
}

/** The name that a function or class goes by in the source. */
export function nameOf(site: Site): string | undefined {
  const outer = withWrappers(site);
  const holder = outer.parent?.node;
  if (holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier')
    return holder.id.name;
  const { id } = site.node as { id?: t.Identifier | null };
  if (id) return id.name;
  if (holder?.type === 'AssignmentExpression') return dottedPath(holder.left);
  return keyOf(site.node) ?? (holder && outer.key === 'value' ? keyOf(holder) : undefined);
}
