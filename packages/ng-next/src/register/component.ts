import { declare, describe } from '../core/declare.js';
import type { Class, Dictionary, Injector, Origin } from '../core/model.js';
import { hasOwn } from '../core/objects.js';
import { definitionOf, transcludeContent } from './definition.js';
import { applySelector } from './selector.js';

export function $$component(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  const restrict = applySelector(declaration);
  declaration.isComponent = true;
  // First, so that @View and @Alias on the same class win.
  const layers = hasOwn(target, '$$layers') ? target.$$layers : [];
  target.$$layers = [declaration.options].concat(layers);

  function factory(injector: Injector): Dictionary {
    const definition = definitionOf(target);
    const scope = definition.scope;
    const bound = definition.bindToController;
    transcludeContent(definition);
    ['template', 'templateUrl', 'link', 'compile'].forEach((key) => {
      const value = definition[key];
      if (!value || typeof value === 'string') return;
      if (key[0] === 't' && (value.$inject || angular.isArray(value))) {
        definition[key] = ($element: unknown, $attrs: unknown) =>
          injector.invoke(value, target, { $element, $attrs });
      } else if (angular.isFunction(value)) definition[key] = value.bind(target);
    });
    // As in module.component(): routers read options such as $canActivate from the directive.
    for (const key in declaration.options)
      if (key[0] === '$') definition[key] = declaration.options[key];
    definition.controller = target;
    definition.controllerAs ||= origin.controllerAs || declaration.name;
    definition.restrict = restrict || definition.restrict || 'E';
    if (scope === undefined || (bound === true && angular.isObject(scope))) definition.scope = {};
    definition.bindToController = bound
      ? angular.extend({}, bound === true ? scope : bound, definition.bindings)
      : definition.bindings;
    return definition;
  }

  declare(declaration, (app) =>
    app.providers.get('$compileProvider').directive(declaration.name, ['$injector', factory]),
  );
}
