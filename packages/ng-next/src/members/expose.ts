import type { Construction } from '../core/construction.js';
import type { Class, Dictionary } from '../core/model.js';
import { defineHidden, methodNames } from '../core/objects.js';
import { addMember, CREATED, scopeOf } from './members.js';

function expose(instance: Dictionary, construction: Construction, key: string): void {
  scopeOf(construction)[key] = (...args: unknown[]) => instance[key].apply(instance, args);
}

export function $$expose(target: Class, key: string): void {
  addMember(target, 'expose ' + key, CREATED, (instance, construction) =>
    expose(instance, construction, key),
  );
}

/** `hidden` names the methods that TypeScript marks private or protected. */
export function $$exposeAll(target: Class, hidden: string[]): void {
  const allHidden = defineHidden(target, '$$hidden', hidden.concat(target.$$hidden || []));
  addMember(target, 'expose', CREATED, (instance, construction) =>
    methodNames(instance).forEach((key) => {
      // A name with $ is a lifecycle hook, or would replace one of the scope's own methods.
      if (!/^[_$]/.test(key) && allHidden.indexOf(key) < 0) expose(instance, construction, key);
    }),
  );
}
