import type { Class, Injector, Instance } from '../core/angular-api.js';
import type { Declaration, Origin } from '../core/model.js';
import { readSelector } from '../core/names.js';
import { declare, describe } from '../loading/declare.js';
import { type Definition, definitionOf } from './definition.js';
import { invokeMethod } from './host.js';
import { defineFromInstance } from './instance-definition.js';

function make(declaration: Declaration, injector?: Injector): unknown {
  const { target, origin } = declaration;
  if (injector)
    return origin.key ? invokeMethod(injector, declaration) : injector.instantiate(target);
  // angular-css calls a factory with no arguments, to see its options.
  if (!origin.key) return new (target as unknown as new () => Instance)();
  return (origin.isStatic ? target : target.prototype)[origin.key]();
}

export function $$directive(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  const { name, restrict } = readSelector(declaration.name);
  declaration.name = name;

  function factory(injector?: Injector): Definition {
    const made = make(declaration, injector);
    const definition = defineFromInstance(
      typeof made === 'function' ? { link: made } : (made as Instance),
      definitionOf(origin.key ? undefined : target, declaration.options),
    );
    definition.name = name;
    if (restrict) definition.restrict = restrict;
    return definition;
  }
  factory.$inject = ['$injector'];

  declare(declaration, (module) => module.directive(name, factory));
}
