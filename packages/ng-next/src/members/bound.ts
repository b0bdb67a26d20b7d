import type { Callable, Dictionary } from '../core/model.js';
import { hasOwn } from '../core/objects.js';

/** Initialises the field that @Self adds. It binds the override, if a subclass has one. */
export function $$bound(instance: Dictionary, key: string): Callable {
  const method = instance[key];
  if (hasOwn(instance, key)) return method;
  const bound = method.bind(instance);
  bound.$inject = method.$inject;
  bound.$$steps = method.$$steps;
  return bound;
}
