import type * as t from '@babel/types';
import { parametersOf } from './classes.js';
import {
  calleeName,
  isCall,
  isFunction,
  isMember,
  keyOf,
  nameOf,
  unwrap,
  withWrappers,
} from './nodes.js';
import { distinct } from './searches.js';
import type { Site } from './site.js';
import type { Values } from './values.js';

const LOOPS = /^(forEach|each|forOwn|map)$/;
/** Each member, pattern or helper on the way is one step. */
const MOST_STEPS = 4;

/** The items of an array, or the values of an object. `Object.entries(…)` stands for its pairs. */
export function itemsOf(values: Values, collection: Site, steps = 0): readonly Site[] {
  return values.items.once(collection, steps, () => findItems(values, collection, steps));
}

function findItems(values: Values, collection: Site, steps: number): Site[] {
  return reaching(values, collection, steps).flatMap((held) => {
    if (held.is('ArrayExpression')) return values.elements(held, collection);
    const method = isCall(held) ? calleeName(held) : undefined;
    const args = method ? held.list('arguments') : [];
    if (method === 'entries') return [held];
    if (method === 'values') return args.flatMap((object) => valuesOfObject(values, object));
    const first = method === 'concat' && steps < MOST_STEPS && held.get('callee')!.get('object');
    if (first) return [first, ...args].flatMap((list) => listItemsOf(values, list, steps + 1));
    return valuesOfObject(values, held, collection);
  });
}

/** `concat` takes both lists and single items. */
function listItemsOf(values: Values, part: Site, steps: number): readonly Site[] {
  const isItem = values.of(part).every((value) => values.isObject(value) || isFunction(value));
  return isItem ? [part] : itemsOf(values, part, steps);
}

function valuesOfObject(values: Values, object: Site, reference = object): Site[] {
  const objects = values.of(object).filter((held) => values.isObject(held));
  return objects.flatMap((held) => values.properties(held, reference).map(({ value }) => value));
}

/** The values of an expression, and what flows into those. */
function reaching(values: Values, expression: Site, steps: number): readonly Site[] {
  const own = values.of(expression);
  if (steps >= MOST_STEPS) return own;
  const flowing = distinct(own.flatMap((value) => flowsInto(values, value, steps + 1)));
  return distinct([...own, ...flowing.flatMap((value) => values.of(value))]);
}

function propertyIn(values: Values, holders: readonly Site[], key: string | undefined): Site[] {
  const objects = key === undefined ? [] : holders.filter((holder) => values.isObject(holder));
  return objects.flatMap((object) => values.property(object, key!) ?? []);
}

/** For the callback of `list.forEach(…)` or `angular.forEach(list, …)`, the list. */
function loopedOver(call: Site): Site | undefined {
  if (!LOOPS.test(calleeName(call) ?? '')) return undefined;
  const [first, second] = call.list('arguments');
  return second && !isFunction(unwrap(first)) ? first : unwrap(call.get('callee')!).get('object');
}

function passedTo(values: Values, parameter: Site, steps: number): readonly Site[] {
  const fn = parameter.parent!;
  const index = parametersOf(fn).findIndex(({ node }) => node === parameter.node);
  const { key, parent } = withWrappers(fn);
  if (key === 'arguments') {
    const list = index === 0 && isCall(parent!) && loopedOver(parent!);
    return list ? itemsOf(values, list, steps) : [];
  }
  const calls = key === 'callee' ? [parent!] : values.callsOf(fn, nameOf(fn));
  return calls.flatMap((call) => call.list('arguments').at(index) ?? []);
}

function elementIn(values: Values, list: Site, index: number): Site[] {
  if (list.is('ArrayExpression'))
    return list.list('elements').filter(({ node }) => node === list.node.elements[index]);
  const isPair = isCall(list) && calleeName(list) === 'entries' && index === 1;
  return isPair ? list.list('arguments').flatMap((object) => valuesOfObject(values, object)) : [];
}

/** What a parameter, a declared name or a part of their pattern is given. */
function givenTo(values: Values, target: Site, steps: number): readonly Site[] {
  const holder = target.parent!;
  const wholes = (pattern: Site): Site[] =>
    givenTo(values, pattern, steps).flatMap((whole) => reaching(values, whole, steps));
  if (target.key === 'params') return passedTo(values, target, steps);
  switch (holder.node.type) {
    case 'AssignmentPattern':
    case 'TSParameterProperty':
      return [...givenTo(values, holder, steps), ...[holder.get('right') ?? []].flat()];
    case 'ObjectProperty':
      return propertyIn(values, wholes(holder.parent!), keyOf(holder.node));
    case 'ArrayPattern': {
      const index = holder.node.elements.indexOf(target.node as t.Identifier);
      return wholes(holder).flatMap((list) => elementIn(values, list, index));
    }
    case 'VariableDeclarator': {
      const loop = holder.parent!.parent!;
      if (loop.is('ForOfStatement')) return itemsOf(values, loop.get('right')!, steps);
      return target.is('Identifier') ? [] : [holder.get('init') ?? []].flat();
    }
    default:
      return [];
  }
}

/**
 * What may flow into a parameter, a pattern or the variable of a loop, or out of a member of one.
 * Each is one of several values that pass through, so these are no answer to what the name *is*.
 */
export function flowsInto(values: Values, site: Site, steps = 0): readonly Site[] {
  return values.flows.once(site, steps, () => findFlows(values, site, steps));
}

function findFlows(values: Values, site: Site, steps: number): readonly Site[] {
  if (isMember(site)) {
    const object = site.get('object')!;
    const key = keyOf(site.node);
    if (key === undefined) return itemsOf(values, object, steps);
    return propertyIn(values, reaching(values, object, steps), key);
  }
  const binding = values.scopes.bindingOf(site);
  if (binding?.kind === 'variable') return givenTo(values, binding.site.get('id')!, steps);
  const isPattern = binding?.kind === 'parameter' || binding?.kind === 'destructured';
  return isPattern ? givenTo(values, binding.site, steps) : [];
}
