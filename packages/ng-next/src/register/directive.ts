import { declare, describe } from '../core/declare.js';
import type { Callable, Class, Dictionary, Injector, Origin, Untyped } from '../core/model.js';
import { definitionOf, DIRECTIVE_KEYS, transcludeContent } from './definition.js';
import { invokeMethod } from './host.js';
import { applySelector } from './selector.js';

/** One `{ pre, post }` that runs all of `links` on the instance. */
function combineLinks(instance: object, links: Untyped[]): Dictionary<Callable> {
  const combined: Dictionary<Callable> = {};
  ['pre', 'post'].forEach((stage) => {
    const steps = links
      .map((link) => (angular.isFunction(link) ? stage === 'post' && link : link && link[stage]))
      .filter(Boolean);
    if (steps.length)
      combined[stage] = (...args) => steps.forEach((step) => step.apply(instance, args));
  });
  return combined;
}

/** A copy, because AngularJS writes to a definition and calls it through derived objects. */
function defineFromInstance(instance: Dictionary, definition: Dictionary): Dictionary {
  DIRECTIVE_KEYS.forEach((key) => {
    const value = instance[key] === undefined ? definition[key] : instance[key];
    const isTemplateFunction = /^template/.test(key) && angular.isFunction(value);
    definition[key] = isTemplateFunction ? value.bind(instance) : value;
  });
  const compile = definition.compile;
  definition.compile = (...args: unknown[]) =>
    combineLinks(instance, [compile && compile.apply(instance, args), definition.link]);
  transcludeContent(definition);
  return definition;
}

export function $$directive(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  const restrict = applySelector(declaration);
  const name = declaration.name;

  function factory(injector: Injector): Dictionary {
    const made = origin.key ? invokeMethod(injector, declaration) : injector.instantiate(target);
    const definition = defineFromInstance(
      angular.isFunction(made) ? { link: made } : made,
      definitionOf(origin.key ? Object : target, declaration.options),
    );
    definition.name = name;
    definition.restrict = restrict || definition.restrict;
    return definition;
  }

  declare(declaration, (app) =>
    app.providers.get('$compileProvider').directive(declaration.name, ['$injector', factory]),
  );
}
