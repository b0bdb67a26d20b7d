import type { Class } from '../core/angular-api.js';
import { fail } from '../core/fail.js';
import { normalize } from '../core/names.js';
import { addMember } from './members.js';
import { BOUND } from './stages.js';

/**
 * A component hands the request to AngularJS, in its `require` option. A class that is used in any
 * other way has no such option, and reads the element's data as `$compile` would.
 */
export function $$require(target: Class, key: string, request: string = ''): void {
  const prefix = /^[\^?]*/.exec(request)![0];
  const name = normalize(request.slice(prefix.length)) || key;
  const dataKey = '$' + name + 'Controller';
  const traits = addMember(target, 'require ' + key, BOUND, (instance, { locals, record }) => {
    const element = locals.$element;
    const isComponent = record.declarations.some((declaration) => declaration.isComponent);
    // Without attributes, a component is built by ngUpgrade, which sets the field, or by a test.
    if (!element || !element.data || instance[key] || (isComponent && !locals.$attrs)) return;
    const controller = /\^/.test(prefix)
      ? (/\^\^/.test(prefix) ? element.parent() : element).inheritedData(dataKey)
      : element.data(dataKey);
    if (!controller && !/\?/.test(prefix)) {
      fail('missing-controller', key + ' requires "' + name + '". Add that directive, or a "?".');
    }
    instance[key] = controller || null;
  });
  traits.required = angular.extend({}, traits.required);
  traits.required![key] = prefix + name;
}
