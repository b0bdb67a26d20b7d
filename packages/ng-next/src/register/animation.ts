import { declare, describe } from '../core/declare.js';
import type { Class, Dictionary, Injector, Origin } from '../core/model.js';
import { methodNames } from '../core/objects.js';

export function $$animation(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);

  function factory(injector: Injector): Dictionary {
    const instance = injector.instantiate(target);
    // ngAnimate calls enter, leave and the rest without their object.
    methodNames(instance).forEach((name) => (instance[name] = instance[name].bind(instance)));
    return instance;
  }

  declare(declaration, (app) =>
    app.providers.get('$animateProvider').register(declaration.name, ['$injector', factory]),
  );
}
