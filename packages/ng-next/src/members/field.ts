import type { Class, Dictionary } from '../core/model.js';
import { defineHidden, defineLazy, hasOwn } from '../core/objects.js';
import { chooseToken, resolve } from '../tokens/typed.js';
import { addMember, constructionOf, CREATED } from './members.js';

export function $$injected(instance: Dictionary, token: string, type?: string): unknown {
  const construction = constructionOf(instance);
  return resolve(construction, chooseToken(construction, token, type));
}

/** A getter on the prototype, so the value is there for every initialiser and constructor. */
export function $$field(target: Class, key: string, token: string, type?: string): void {
  function inject(this: Dictionary): unknown {
    return defineHidden(this, key, $$injected(this, token, type));
  }
  defineLazy(target.prototype, key, inject);
  addMember(target, 'field ' + key, CREATED, (instance) => {
    try {
      if (!hasOwn(instance, key) || instance[key] === undefined) inject.call(instance);
    } catch (error) {
      // Two services may hold each other in fields: the second gets the first on first use.
      if (!/\$injector:cdep/.test(String(error))) throw error;
    }
  });
}
