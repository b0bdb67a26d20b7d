import type { Injections } from '../model/injections.js';
import { CONTROLLER, type Role } from '../model/slots.js';
import type { Source } from '../source/source.js';
import { instanceKeys, instanceValues } from '../syntax/instances.js';
import { isMember, keyOf, lastName, unwrap } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { ownerOfThis } from '../syntax/statements.js';
import { memberValue, type Values } from '../syntax/values.js';
import { looksLikeDefinition, valueAsksForAngular } from './evidence.js';
import { addRole, hasRole } from './ledger.js';
import { LIKELY, Tracer } from './tracer.js';

function isInside(injections: Injections, site: Site, role: Role): boolean {
  return site.aboveChains((outer) => hasRole(injections, outer, role)) !== undefined;
}

/** For `F.prototype`, the function F. */
function ownerOfPrototype(values: Values, site: Site | undefined): Site | undefined {
  const isPrototype = site && isMember(site) && keyOf(site.node) === 'prototype';
  return isPrototype ? values.only(site.get('object')) : undefined;
}

/** For `F.prototype.$get = …`, and for the object of `F.prototype = { … }`, the function F. */
function extendedFunction(values: Values, site: Site): Site | undefined {
  const assigned = site.is('ObjectExpression')
    ? site.parent!.get('left')
    : site.get('left')!.get('object');
  return ownerOfPrototype(values, assigned);
}

/** The provider that a `$get` stands in, or on whose prototype it is put. */
function providerAround(tracer: Tracer, site: Site): Site | undefined {
  const isProvider = (outer: Site): boolean => hasRole(tracer.found, outer, 'provider');
  const extended = extendedFunction(tracer.values, site);
  return extended && isProvider(extended) ? extended : site.aboveChains(isProvider);
}

/** The functions that give a `$get` to `this`, to their prototype or to an object. */
export function holdersOfGet({ values, candidates }: Source): Site[] {
  return [
    ...values.assignments.named('$get').filter((site) => isMember(unwrap(site.get('left')!))),
    ...candidates.objects.filter((object) => values.property(object, '$get')),
  ].flatMap((site) => extendedFunction(values, site) ?? ownerOfThis(site) ?? []);
}

/** `this`, its usual aliases, a prototype, or an object made on the spot. */
function isOwnObject(values: Values, object: Site): boolean {
  const isOwn = (value: Site): boolean => value.is('ThisExpression', 'ObjectExpression');
  return /^(self|that|prototype)$/.test(lastName(object) ?? '') || values.of(object).some(isOwn);
}

/** `$get` and `controller` where they are assigned or nested, inside a provider or directive. */
export function traceAssignedMembers(source: Source, known: Injections): Injections {
  if (source.settings.explicitOnly || known.roles.size === 0) return known;
  const tracer = new Tracer(source.values, known);
  const { assignments } = tracer.values;
  const done = new Set<Site>();
  const roleOfGet = { role: 'factory' } as const;
  // A `$get` may lead to a function that assigns another.
  for (let before = -1; done.size !== before;) {
    before = done.size;
    for (const assignment of assignments.named('$get')) {
      const left = unwrap(assignment.get('left')!);
      if (done.has(assignment) || !isMember(left)) continue;
      const provider = providerAround(tracer, assignment);
      if (!provider) continue;
      done.add(assignment);
      if (!isOwnObject(tracer.values, left.get('object')!)) continue;
      const registration = tracer.found.registrationOf.get(provider.node);
      tracer.fillSlot(assignment.get('right')!, roleOfGet, {
        certain: true,
        inPlace: false,
        registration,
      });
      for (const value of tracer.values.of(assignment.get('right')!))
        addRole(tracer.found, value, 'provider');
    }
  }
  for (const assignment of assignments.named('controller')) {
    if (
      isMember(unwrap(assignment.get('left')!)) &&
      isInside(tracer.found, assignment, 'directive')
    ) {
      tracer.fillSlot(assignment.get('right')!, CONTROLLER, LIKELY);
    }
  }
  for (const assignment of assignments.named('interceptors')) {
    if (lastName(assignment.get('left')!.get('object') ?? assignment) === '$httpProvider')
      tracer.fillSlot(assignment.get('right')!, { each: { role: 'factory' } }, LIKELY);
  }
  for (const assignment of assignments.named('$canActivate'))
    tracer.fillSlot(assignment.get('right')!, { role: 'invoke' }, LIKELY);
  for (const object of source.candidates.objects) {
    if (tracer.values.property(object, '$get') && providerAround(tracer, object)) {
      tracer.define(object, 'provider', LIKELY);
    } else if (
      object.parent?.is('ReturnStatement') &&
      isInside(tracer.found, object, 'directive')
    ) {
      tracer.define(object, 'directive', LIKELY);
    }
  }
  return tracer.found;
}

/** A `$get`, `$canActivate` or `controller` member of a class that another file may register. */
export function guessClassMembers(tracer: Tracer, cls: Site): void {
  for (const value of instanceValues(tracer.values, cls, '$get'))
    tracer.fillSlot(value, { role: 'factory' }, LIKELY);
  const canActivate = memberValue(cls, '$canActivate', true);
  if (canActivate) tracer.fillSlot(canActivate, { role: 'invoke' }, LIKELY);
  for (const value of instanceValues(tracer.values, cls, 'controller')) {
    if (looksLikeDefinition(instanceKeys(cls)) || valueAsksForAngular(tracer.values, value)) {
      tracer.fillSlot(value, CONTROLLER, LIKELY);
    }
  }
}
