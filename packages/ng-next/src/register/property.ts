import { fail } from '../core/fail.js';
import type { Class, Dictionary } from '../core/model.js';
import { addMember, WIRING } from '../members/members.js';
import { $$bind } from './binding.js';
import { camelCase } from './selector.js';

/** Two bindings for one field: `name="text"` and `bind-name="expression"`. */
export function $$property(target: Class, key: string, attribute: string = key): void {
  const textName = camelCase(attribute);
  const expressionName = camelCase('bind-' + attribute);
  $$bind(target, key, true, '@', textName);
  $$bind(target, expressionName, true);
  Object.defineProperty(target.prototype, expressionName, {
    configurable: true,
    get(this: Dictionary): unknown {
      return this[key];
    },
    set(this: Dictionary, value: unknown) {
      this[key] = value;
    },
  });
  addMember(target, 'property ' + key, WIRING, (_, construction) => {
    const attributes = construction.locals.$attrs || {};
    if (textName in attributes && expressionName in attributes) {
      fail('property-twice', key + ' is given as text and with bind-. Keep one attribute.');
    }
  });
}
