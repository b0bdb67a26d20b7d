import type { Dictionary, Untyped } from './model.js';

export function hasOwn(object: object, key: string): boolean {
  return {}.hasOwnProperty.call(object, key);
}

/** Not enumerable, so `angular.copy`, deep watches and JSON pass over it. */
export function defineHidden<Value>(object: object, key: string, value: Value): Value {
  Object.defineProperty(object, key, { value, writable: true, configurable: true });
  return value;
}

/** A computed property that subclasses and instances can still assign. */
export function defineLazy(object: object, key: string, get: (this: Untyped) => unknown): void {
  Object.defineProperty(object, key, {
    configurable: true,
    get,
    set(this: object, value: unknown) {
      defineHidden(this, key, value);
    },
  });
}

/** The function of `fn` or of `["a", fn]`. */
export function unwrap(injectable: Untyped): Untyped {
  return angular.isArray(injectable) ? injectable[injectable.length - 1] : injectable;
}

/** Names of the methods of an instance, inherited ones too. Getters are not run. */
export function methodNames(instance: object): string[] {
  const names: string[] = [];
  const seen: Dictionary<boolean> = Object.create(null);
  for (
    let level = Object.getPrototypeOf(instance);
    Object.getPrototypeOf(level);
    level = Object.getPrototypeOf(level)
  ) {
    Object.getOwnPropertyNames(level).forEach((name) => {
      const value = Object.getOwnPropertyDescriptor(level, name)!.value;
      if (!seen[name] && name !== 'constructor' && angular.isFunction(value)) names.push(name);
      seen[name] = true;
    });
  }
  return names;
}
