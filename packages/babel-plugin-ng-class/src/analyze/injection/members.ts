import { isClass, isFunction, isMember, lastName, unwrap } from '../../syntax/nodes.js';
import { instanceKeys, instanceValues } from '../../syntax/instances.js';
import type { Site } from '../../syntax/site.js';
import type { FileContext } from '../context.js';
import type { Role } from '../model.js';
import { asksForAngular, looksLikeDefinition } from './evidence.js';
import { define, fillSlot, LIKELY } from './slots.js';

function isInside(context: FileContext, site: Site, role: Role): boolean {
  return site.above((outer) => context.roles.get(outer.node)?.has(role) === true) !== undefined;
}

/** `this`, its usual aliases, or an object made on the spot. */
function isOwnObject(context: FileContext, object: Site): boolean {
  const isOwn = (value: Site): boolean => value.is('ThisExpression', 'ObjectExpression');
  return /^(self|that)$/.test(lastName(object) ?? '') || context.values.of(object).some(isOwn);
}

/** `$get` and `controller` where they are assigned or nested, inside a provider or directive. */
export function analyzeAssignedMembers(context: FileContext): void {
  const { assignments } = context.values;
  const done = new Set<Site>();
  const roleOfGet = { role: 'factory' } as const;
  // A `$get` may lead to a function that assigns another.
  for (let before = -1; done.size !== before;) {
    before = done.size;
    for (const assignment of assignments.named('$get')) {
      const left = unwrap(assignment.get('left')!);
      if (done.has(assignment) || !isMember(left) || !isInside(context, assignment, 'provider'))
        continue;
      done.add(assignment);
      if (!isOwnObject(context, left.get('object')!)) continue;
      const provider = assignment.above(
        (outer) => context.roles.get(outer.node)?.has('provider') === true,
      )!;
      const registration = context.registrationOf.get(provider.node);
      fillSlot(context, assignment.get('right')!, roleOfGet, {
        certain: true,
        inPlace: false,
        registration,
      });
      for (const value of context.values.of(assignment.get('right')!))
        context.addRole(value, 'provider');
    }
  }
  for (const assignment of assignments.named('controller')) {
    if (isMember(unwrap(assignment.get('left')!)) && isInside(context, assignment, 'directive')) {
      fillSlot(context, assignment.get('right')!, { role: 'controller' }, LIKELY);
    }
  }
  for (const object of context.candidates.objects) {
    if (context.values.property(object, '$get') && isInside(context, object, 'provider')) {
      define(context, object, 'provider', LIKELY);
    } else if (object.parent?.is('ReturnStatement') && isInside(context, object, 'directive')) {
      define(context, object, 'directive', LIKELY);
    }
  }
}

/** A `$get` or `controller` member of a class that another file may register. */
export function guessClassMembers(context: FileContext, cls: Site): void {
  for (const value of instanceValues(context.values, cls, '$get'))
    fillSlot(context, value, { role: 'factory' }, LIKELY);
  for (const value of instanceValues(context.values, cls, 'controller')) {
    const targets = context.values
      .of(value)
      .filter((target) => isFunction(target) || isClass(target));
    if (
      looksLikeDefinition(instanceKeys(cls)) ||
      targets.some((target) => asksForAngular(context, target))
    ) {
      fillSlot(context, value, { role: 'controller' }, LIKELY);
    }
  }
}
