import type * as t from '@babel/types';
import { isFunction, keyOf, literalText, returnedBy, type Site, unwrap } from 'ng-next-core/syntax';

// How code from before `import` shares its values: namespaces, wrapping functions and AMD.

/** `App.users.ListCtrl` */
export function dottedPath(node: t.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const start = dottedPath(node.object);
  return start && `${start}.${(node.property as t.Identifier).name}`;
}

export function looksLikeClass(name: string): boolean {
  return /^[A-Z]|Ctrl$|Controller$/.test(name);
}

/** What `App.Page = …`, `App.pages = { Page: … }` or `App.pages = extend(…, { Page: … })` declares. */
export function classesPutAt(key: string, value: Site): [string, Site][] {
  if (looksLikeClass(key)) return [[key, value]];
  return [value, ...value.list('arguments')]
    .flatMap((object) => object.list('properties'))
    .flatMap((property) => {
      const name = keyOf(property.node) ?? '';
      const member = property.get('value');
      const isCode = member?.is('FunctionExpression', 'ClassExpression') === true;
      return isCode && looksLikeClass(name) ? [[name, member] as [string, Site]] : [];
    });
}

/** `App` for the right side of `App = window.App || {}`, and for `App || (App = {})`. */
export function reopenedNamespace({ node, parent }: Site<t.LogicalExpression>): string | undefined {
  const { left, right } = node;
  const assignment = (right.type === 'AssignmentExpression' ? right : parent!.node) as t.Node;
  const fallback = right.type === 'AssignmentExpression' ? right.right : right;
  if (fallback.type !== 'ObjectExpression' || fallback.properties.length > 0) return undefined;
  const target = 'left' in assignment ? assignment.left : (assignment as t.VariableDeclarator).id;
  const [name, assigned] = [left, target].map((one) => one && dottedPath(one)?.split('.').at(-1));
  return name === assigned ? name : undefined;
}

/** What a function that is called on the spot gets at this position. */
export function argumentOfWrapper(fn: Site, index: number): Site | undefined {
  const isCalled = fn.key === 'callee' && fn.parent!.is('CallExpression');
  return isCalled ? fn.parent!.list('arguments')[index] : undefined;
}

function isAmdCall(call: Site, name: RegExp): boolean {
  return call.is('CallExpression') && name.test(dottedPath(call.node.callee) ?? '');
}

/** The module that `define(['a'], function (a) {})` hands its function at this position. */
export function amdDependency(fn: Site, index: number): string | undefined {
  if (fn.key !== 'arguments' || !isAmdCall(fn.parent!, /^(define|require(js)?)$/)) return undefined;
  const list = fn.parent!.list('arguments').at(-2);
  return literalText(list?.list('elements')[index]?.node);
}

/** What the file's `define` gives to those that depend on it. */
export function amdResults(program: Site): Site[] {
  const calls = program.list('body').flatMap((statement) => statement.get('expression') ?? []);
  const [only, other] = calls.filter((call) => isAmdCall(call, /^define$/));
  const given = other ? undefined : only?.list('arguments').at(-1);
  if (!given) return [];
  return isFunction(unwrap(given)) ? returnedBy(given) : [given];
}
