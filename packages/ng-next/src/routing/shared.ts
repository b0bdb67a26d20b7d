import type { Dictionary } from '../core/angular-api.js';
import { fail } from '../core/fail.js';
import type { App, Declaration } from '../core/model.js';
import { read } from '../core/objects.js';
import { declarationsOf } from '../core/records.js';
import { declareConfig } from '../loading/blocks.js';
import { definitionOf } from '../register/definition.js';
import { unwrapTemplates } from '../register/template.js';

export interface Router {
  provider: string;
  module: string;
}

export function componentOf(declaration: Declaration): Declaration | undefined {
  return declarationsOf(declaration.target).filter((other) => other.isComponent)[0];
}

/** The controller, alias and template of a class that is routed to directly. */
export function viewOf({ target, options, origin }: Declaration): Dictionary {
  const { controllerAs, template, templateUrl } = definitionOf(target, options);
  const view: Dictionary = {
    controller: target,
    controllerAs: controllerAs || origin.controllerAs,
  };
  // ui-router would prefer the class's template to the provider that the state names.
  if (options.templateProvider) return view;
  if (template !== undefined) view.template = template;
  if (templateUrl !== undefined) view.templateUrl = templateUrl;
  return view;
}

/** Whether the options of a state, a view or a route say what to show. */
export function hasTemplate(options: Dictionary): boolean {
  return options.template !== undefined || !!(options.templateUrl || options.templateProvider);
}

/** Takes out the options that are for ng-next, so that the router gets what a person would write. */
export function dropOwnOptions(options: Dictionary): Dictionary {
  ['as', 'view', 'module', 'default', 'html5Mode'].forEach((key) => {
    if (key in options) delete options[key];
  });
  return options;
}

function claimDefault(app: App, router: Router, label: string): void {
  const defaults = (app.defaults ||= {});
  const other = defaults[router.provider];
  if (other) fail('two-defaults', other + ' and ' + label + ' are both the default. Keep one.');
  defaults[router.provider] = label;
}

/** `add` gets a copy of the options, as routers write to them. */
export function declareRouted(
  declaration: Declaration,
  router: Router,
  add: (app: App, options: Dictionary) => void,
): void {
  const label = declaration.origin.label;
  declareConfig(declaration, (app) => {
    const providers = app.providers;
    const options: Dictionary = angular.extend({}, declaration.options);
    const resolve = options.resolve || read(declaration.target, 'resolve');
    if (!providers.has(router.provider)) {
      fail(
        'missing-module',
        label + ' needs "' + router.module + '" among its module\'s requirements.',
      );
    }
    if (options.default) claimDefault(app, router, label);
    if (options.html5Mode !== undefined) {
      providers.get('$locationProvider').html5Mode(options.html5Mode);
    }
    if (resolve) options.resolve = resolve;
    if (options.view !== undefined) options.template = options.view;
    add(app, unwrapTemplates(options));
  });
}
