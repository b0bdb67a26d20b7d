import * as t from '@babel/types';
import { sitesIn } from './descend.js';
import { isClass, isFunction, isMember, keyOf } from './nodes.js';
import type { Scopes } from './scopes.js';
import type { Site } from './site.js';

/** The children that are not types. */
export function valueChildrenOf(site: Site): Site[] {
  return site.children().filter(({ key }) => !/^(type[A-Z]|returnType)/.test(key));
}

/** Reads of `this.key` that happen as the site is evaluated, not later in a callback. */
export function immediateReads(root: Site, keys: ReadonlySet<string>): Site[] {
  const evaluated = (site: Site): Site[] =>
    isFunction(site) || isClass(site) ? [] : valueChildrenOf(site);
  return sitesIn(root, evaluated).filter((site) => {
    const isRead = isMember(site) && site.get('object')!.is('ThisExpression');
    const isAssigned =
      site.key === 'left' && t.isAssignmentExpression(site.parent?.node, { operator: '=' });
    return isRead && keys.has(keyOf(site.node) ?? '') && !isAssigned;
  });
}

/** The variables that an expression uses and does not declare. */
export function freeNames(expression: Site, scopes: Scopes): string[] {
  return sitesIn(expression, valueChildrenOf).flatMap((site) => {
    if (!site.is('Identifier', 'JSXIdentifier')) return [];
    if (site.key !== 'left' && !t.isReferenced(site.node, site.parent!.node)) return [];
    const declaration = scopes.lookUp(site.node.name, site)?.site;
    return declaration?.above(({ node }) => node === expression.node) ? [] : site.node.name;
  });
}
