import { declare, describe } from '../core/declare.js';
import { fail } from '../core/fail.js';
import type { Class, Injector, Origin } from '../core/model.js';
import { APP } from '../core/modules.js';
import { defineHidden } from '../core/objects.js';

export function $$resource(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  const read = (key: string): unknown => declaration.options[key] || target[key];
  declaration.token = declaration.name;

  function factory(injector: Injector): Class {
    if (!injector.has('$resource')) {
      fail(
        'missing-module',
        origin.label + ' needs "ngResource" among its module\'s requirements.',
      );
    }
    if (!read('url')) fail('missing-member', origin.label + ' needs a static url.');
    const resource = injector.get('$resource')(
      read('url'),
      read('params'),
      read('actions'),
      read('options'),
    );
    const results = resource.prototype;
    Object.keys(results).forEach((key) => key in target.prototype && delete results[key]);
    Object.setPrototypeOf(results, target.prototype);
    // So that @Inject fields of the results use this injector.
    defineHidden(results, '$$construction', { app: injector.get(APP), injector, locals: {} });
    return Object.setPrototypeOf(resource, target);
  }

  declare(declaration, (app) =>
    app.providers.get('$provide').factory(declaration.name, ['$injector', factory]),
  );
}
