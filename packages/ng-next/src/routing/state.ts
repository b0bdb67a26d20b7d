import { config } from '../config.js';
import { describe } from '../core/declare.js';
import type { Class, Dictionary, Injector, Origin } from '../core/model.js';
import { componentOf, declareRouted, viewOf } from './shared.js';

/** ui-router refuses a controller beside `views`, so it goes to each view that has none. */
function fillViews(views: Dictionary, view: Dictionary): Dictionary {
  const filled: Dictionary = {};
  angular.forEach(views, (given, name) => {
    const complete =
      angular.isString(given) || given.component || given.controller || given.controllerProvider;
    const hasTemplate = given.template || given.templateUrl || given.templateProvider;
    const controller = { controller: view.controller, controllerAs: view.controllerAs };
    if (complete || (hasTemplate && view.component)) filled[name] = given;
    else filled[name] = angular.extend({}, hasTemplate ? controller : view, given);
  });
  return filled;
}

export function $$state(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declareRouted(declaration, '$stateProvider', 'ui.router', (provider, state, app) => {
    const component = componentOf(declaration);
    const fallback = state.default;
    state.name = declaration.name;
    if (state.views) {
      delete state.controllerAs;
      state.views = fillViews(
        state.views,
        component ? { component: component.name } : viewOf(declaration),
      );
    } else if (component && !state.template && !state.templateUrl) state.component = component.name;
    else if (!component && !state.component) angular.extend(state, viewOf(declaration));
    provider.state(config.STATE_DECORATOR(state) || state);
    if (fallback) {
      app.providers.get('$urlRouterProvider').otherwise(
        fallback === true
          ? (injector: Injector) => {
              injector.get('$state').go(state.name, {}, { location: 'replace' });
            }
          : fallback,
      );
    }
  });
}
