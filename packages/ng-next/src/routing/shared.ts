import { declare } from '../core/declare.js';
import { fail } from '../core/fail.js';
import type { App, Declaration, Dictionary, Untyped } from '../core/model.js';
import { configPhase } from '../core/phases.js';
import { definitionOf } from '../register/definition.js';
import { declarationsOf } from '../tokens/token.js';

export function componentOf(declaration: Declaration): Declaration | undefined {
  return declarationsOf(declaration.target).filter((other) => other.isComponent)[0];
}

/** The controller, alias and template of a class that is routed to directly. */
export function viewOf(declaration: Declaration): Dictionary {
  const definition = definitionOf(declaration.target, declaration.options);
  const view: Dictionary = {
    controller: declaration.target,
    controllerAs: definition.controllerAs || declaration.origin.controllerAs,
  };
  ['template', 'templateUrl'].forEach((key) => {
    if (definition[key] !== undefined) view[key] = definition[key];
  });
  return view;
}

/** `add` gets the router's provider and a copy of the options, as routers write to them. */
export function declareRouted(
  declaration: Declaration,
  providerName: string,
  moduleName: string,
  add: (provider: Untyped, options: Dictionary, app: App) => void,
): void {
  const label = declaration.origin.label;
  declaration.phase = configPhase;
  declare(declaration, (app) => {
    const providers = app.providers;
    const options = angular.extend({}, declaration.options);
    if (!providers.has(providerName)) {
      fail(
        'missing-module',
        label + ' needs "' + moduleName + '" among its module\'s requirements.',
      );
    }
    if (options.default) {
      const other = app[providerName];
      if (other) fail('two-defaults', other + ' and ' + label + ' are both the default. Keep one.');
      app[providerName] = label;
    }
    if (options.html5Mode !== undefined)
      providers.get('$locationProvider').html5Mode(options.html5Mode);
    if (!options.resolve && declaration.target.resolve)
      options.resolve = declaration.target.resolve;
    delete options.as;
    delete options.view;
    add(providers.get(providerName), options, app);
  });
}
