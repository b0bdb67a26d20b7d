import { constructorOf, parametersOf, patternOf } from '../../syntax/classes.js';
import { isClass } from '../../syntax/nodes.js';
import type { Site } from '../../syntax/site.js';
import type { FileContext } from '../context.js';
import { isAngularType, tokenName } from '../tokens/parameters.js';
import { isOnlyAngularName, looksLikeServiceName } from './angular-names.js';

type Keys = ReadonlySet<string | undefined>;

const VIEW_KEYS = [
  'template',
  'templateUrl',
  'controllerAs',
  'bindings',
  'bindToController',
  'restrict',
];

export function hasAny(keys: Keys, wanted: string[]): boolean {
  return wanted.some((key) => keys.has(key));
}

export function looksLikeDirective(keys: Keys): boolean {
  const hasBehaviour = hasAny(keys, ['link', 'controller']);
  return (
    keys.has('restrict') ||
    (keys.has('compile') && hasAny(keys, ['require', 'transclude', 'templateUrl', 'priority'])) ||
    (hasBehaviour &&
      hasAny(keys, ['scope', 'require', 'transclude', 'template', 'templateUrl', 'priority']))
  );
}

/** For keys that include `controller`: whether the others are those of a view. */
export function looksLikeDefinition(keys: Keys): boolean {
  return hasAny(keys, [...VIEW_KEYS, 'scope', 'link', 'require', 'transclude']);
}

/** A parameter is named for an AngularJS service or, in a constructor, typed as one. */
export function asksForAngular(context: FileContext, site: Site): boolean {
  const inClass = isClass(site);
  return parametersOf(inClass ? constructorOf(site) : site).some((parameter) => {
    const pattern = patternOf(parameter);
    if (!pattern.is('Identifier')) return false;
    const name = tokenName(pattern.node.name);
    return inClass
      ? looksLikeServiceName(name) || isAngularType(context, pattern)
      : isOnlyAngularName(name);
  });
}
