import { declare, describe } from '../core/declare.js';
import { fail } from '../core/fail.js';
import type { Callable, Class, Dictionary, Injector, Origin } from '../core/model.js';
import { invokeMethod } from './host.js';

function boundTransform(instance: Dictionary, label: string): Callable {
  if (!instance.transform) fail('missing-member', label + ' needs a transform method.');
  return (...args) => {
    if (instance.supports && !instance.supports(args[0])) {
      fail('unsupported-input', label + '.supports() refused ' + angular.toJson(args[0]) + '.');
    }
    return instance.transform.apply(instance, args);
  };
}

export function $$filter(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declaration.token = declaration.name + 'Filter';

  function factory(injector: Injector, made: Class): Callable {
    const filter = origin.key
      ? invokeMethod(injector, declaration)
      : boundTransform(injector.instantiate(made), origin.label);
    if (declaration.options.pure === false) filter.$stateful = true;
    return filter;
  }

  declare(declaration, (app) => {
    const made = declaration.target;
    app.providers
      .get('$filterProvider')
      .register(declaration.name, ['$injector', (injector: Injector) => factory(injector, made)]);
  });
}
