import { fail } from '../core/fail.js';
import type { Class } from '../core/model.js';
import { camelCase } from '../register/selector.js';
import { addMember, WIRING } from './members.js';

/** Reads the element's data as $compile does, so it works beside any form of `require`. */
export function $$require(target: Class, key: string, request: string = ''): void {
  const prefix = /^[\^?]*/.exec(request)![0];
  const name = camelCase(request.slice(prefix.length)) || key;
  const dataKey = '$' + name + 'Controller';
  addMember(target, 'require ' + key, WIRING, (instance, construction) => {
    const element = construction.locals.$element;
    // A unit test has no element, and hands in a stand-in as a binding.
    if (!element || (instance[key] && !construction.locals.$attrs)) return;
    const controller = /\^/.test(prefix)
      ? (/\^\^/.test(prefix) ? element.parent() : element).inheritedData(dataKey)
      : element.data(dataKey);
    if (!controller && !/\?/.test(prefix)) {
      fail('missing-controller', key + ' requires "' + name + '". Add that directive, or a "?".');
    }
    instance[key] = controller || null;
  });
}
