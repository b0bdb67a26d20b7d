import type * as t from '@babel/types';
import {
  dottedPath,
  isFunction,
  literalText,
  returnedBy,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';

// How code from before `import` shares its values: namespaces, wrapping functions and AMD.

/** The names of the namespaces around the site, with dots, from the innermost outwards. */
export function namespacesAround(site: Site): string[] {
  const names: string[] = [];
  for (let outer = site.parent; outer; outer = outer.parent) {
    const id = outer.is('TSModuleDeclaration') ? outer.get('id') : undefined;
    if (id?.is('Identifier')) names.unshift(id.node.name);
  }
  return names.map((_, index) => names.slice(0, names.length - index).join('.'));
}

/** The right side of `App = window.App || {}`, or `App || (App = {})`. */
export function isReopening({ node, parent }: Site): boolean {
  if (node.type !== 'LogicalExpression') return false;
  const { left, right } = node;
  const assignment = (right.type === 'AssignmentExpression' ? right : parent!.node) as t.Node;
  const fallback = right.type === 'AssignmentExpression' ? right.right : right;
  if (fallback.type !== 'ObjectExpression' || fallback.properties.length > 0) return false;
  const target = 'left' in assignment ? assignment.left : (assignment as t.VariableDeclarator).id;
  const [name, assigned] = [left, target].map((one) => one && dottedPath(one)?.split('.').at(-1));
  return name !== undefined && name === assigned;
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
