import { constructorOf, parametersOf, patternOf } from '../syntax/classes.js';
import { isClass, isFunction } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { returnedBy } from '../syntax/statements.js';
import type { Values } from '../syntax/values.js';
import { isOnlyAngularName, looksLikeServiceName, tokenName } from './angular-names.js';
import { isAngularType } from './angular-types.js';

export type Keys = ReadonlySet<string | undefined>;

const VIEW_KEYS = [
  'template',
  'templateUrl',
  'controllerAs',
  'bindings',
  'bindToController',
  'restrict',
];

/** An object without one of these is never taken for a directive's definition. */
export const DIRECTIVE_KEYS = [
  'restrict',
  'compile',
  'link',
  'controller',
  'template',
  'templateUrl',
];

/** How people name the parameters of link and compile functions. */
const SCOPE = /^[_$]*scope$/;
const ELEMENT = /^[_$]*[it]?(el|elm|elem|element)$/i;
const ATTRIBUTES = /^[_$]*[it]?attr/i;

export function hasAny(keys: Keys, wanted: string[]): boolean {
  return wanted.some((key) => keys.has(key));
}

export function keysOf(values: Values, object: Site): Keys {
  return new Set(values.properties(object).map(({ key }) => key));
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
export function asksForAngular(values: Values, site: Site): boolean {
  const inClass = isClass(site);
  return parametersOf(inClass ? constructorOf(site) : site).some((parameter) => {
    const pattern = patternOf(parameter);
    if (!pattern.is('Identifier')) return false;
    const name = tokenName(pattern.node.name);
    return inClass
      ? looksLikeServiceName(name) || isAngularType(values.scopes, pattern)
      : isOnlyAngularName(name);
  });
}

/** One of the functions or classes that the value may be asks for an AngularJS service. */
export function valueAsksForAngular(values: Values, value: Site | undefined): boolean {
  return (value ? values.of(value) : []).some(
    (target) => (isFunction(target) || isClass(target)) && asksForAngular(values, target),
  );
}

/** Whether the function's first parameters are named as the patterns say. */
function takes(site: Site, ...patterns: RegExp[]): boolean {
  const parameters = isFunction(site) ? parametersOf(site).map(patternOf) : [];
  return patterns.every((pattern, index) => {
    const parameter = parameters.at(index);
    return parameter?.is('Identifier') === true && pattern.test(parameter.node.name);
  });
}

export function isLinkFunction(site: Site): boolean {
  return takes(site, SCOPE, ELEMENT);
}

function isDirectiveObject(values: Values, object: Site): boolean {
  const keys = keysOf(values, object);
  const memberTakes = (key: string, ...patterns: RegExp[]): boolean => {
    const value = values.property(object, key);
    return value !== undefined && values.of(value).some((fn) => takes(fn, ...patterns));
  };
  // Only a component has bindings, and what makes its options is not injected.
  if (keys.has('bindings') || !hasAny(keys, DIRECTIVE_KEYS)) return false;
  return (
    looksLikeDirective(keys) ||
    keys.has('templateUrl') ||
    (keys.has('template') && hasAny(keys, ['scope', 'replace', 'transclude'])) ||
    memberTakes('link', SCOPE) ||
    memberTakes('compile', ELEMENT, ATTRIBUTES) ||
    valueAsksForAngular(values, values.property(object, 'controller'))
  );
}

/** The directive definitions, or bare link functions, that the function returns. */
export function directivesReturnedBy(values: Values, fn: Site): Site[] {
  return returnedBy(fn)
    .flatMap((returned) => values.of(returned))
    .filter((value) =>
      value.is('ObjectExpression') ? isDirectiveObject(values, value) : isLinkFunction(value),
    );
}
