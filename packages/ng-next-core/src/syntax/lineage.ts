import { findMember } from './classes.js';
import { instanceKeys } from './instances.js';
import { isClass, isFunction } from './nodes.js';
import type { Site } from './site.js';
import type { Values } from './values.js';

export interface Lineage {
  /** The class, then its ancestors in this file. The last may be a plain function. */
  chain: Site[];
  /** The chain goes on in another file. */
  open: boolean;
}

export function lineageOf(cls: Site, values: Values): Lineage {
  const chain = [cls];
  const seen = new Set([cls.node]);
  for (let heritage = cls.get('superClass'); heritage;) {
    const parent = values.only(heritage);
    const known = parent && (isClass(parent) || isFunction(parent));
    if (!known || seen.has(parent.node)) return { chain, open: true };
    chain.push(parent);
    seen.add(parent.node);
    heritage = parent.get('superClass');
  }
  return { chain, open: false };
}

/** Undefined when it could only come from a parent in another file. */
export function hasMember(
  values: Values,
  cls: Site,
  keys: readonly string[],
  isStatic: boolean,
): boolean | undefined {
  const { chain, open } = lineageOf(cls, values);
  const isAssigned = (level: Site, key: string): boolean =>
    values.assignments.named(key).some((assignment) => {
      const object = assignment.get('left')!.get('object');
      return object !== undefined && values.only(object)?.node === level.node;
    });
  const has = (level: Site, key: string): boolean =>
    isStatic
      ? findMember(level, key, true) !== undefined || isAssigned(level, key)
      : instanceKeys(level).has(key);
  if (chain.filter(isClass).some((level) => keys.some((key) => has(level, key)))) return true;
  return open || !chain.every(isClass) ? undefined : false;
}
