import type { Class, Dictionary, Injector } from '../core/angular-api.js';
import { config } from '../core/config.js';
import type { App, Declaration, Origin } from '../core/model.js';
import { loadBefore } from '../loading/chunks.js';
import { describe } from '../loading/declare.js';
import { registry } from '../loading/registry.js';
import { unwrapTemplates } from '../register/template.js';
import {
  componentOf,
  declareRouted,
  dropOwnOptions,
  hasTemplate,
  type Router,
  viewOf,
} from './shared.js';

interface StateProvider {
  state(state: Dictionary): void;
  /** Missing before ui-router 1. */
  stateRegistry?: { matcher: object };
}

interface StateService {
  go(name: string, parameters: object, options: object): unknown;
}

const UI_ROUTER: Router = { provider: '$stateProvider', module: 'ui.router' };

function namesComponent(options: Dictionary): boolean {
  return !!(options.component || options.componentProvider);
}

/** ui-router refuses a controller beside `views`, so it goes to each view that has none. */
function fillView(given: Dictionary, view: Dictionary): Dictionary {
  if (namesComponent(given) || given.controller || given.controllerProvider) return given;
  if (!hasTemplate(given)) return angular.extend({}, view, given);
  const controller = { controller: view.controller, controllerAs: view.controllerAs };
  return view.component ? given : angular.extend(controller, given);
}

function fillViews(views: Dictionary<string | Dictionary>, view: Dictionary): Dictionary {
  const filled: Dictionary = {};
  angular.forEach(views, (given, name) => {
    filled[name] =
      typeof given === 'string'
        ? given
        : fillView(unwrapTemplates(angular.extend({}, given)), view);
  });
  return filled;
}

function addView(state: Dictionary, declaration: Declaration): void {
  const component = componentOf(declaration);
  if (state.views) {
    delete state.controllerAs;
    state.views = fillViews(
      state.views as Dictionary<Dictionary>,
      component ? { component: component.name } : viewOf(declaration),
    );
  } else if (!namesComponent(state)) {
    if (!component) angular.extend(state, viewOf(declaration));
    else if (!hasTemplate(state)) state.component = component.name;
  }
}

function makeDefault(app: App, name: string, fallback: unknown): void {
  function goToState(injector: Injector): void {
    injector.get<StateService>('$state').go(name, {}, { location: 'replace' });
  }
  app.providers
    .get<{ otherwise(rule: unknown): void }>('$urlRouterProvider')
    .otherwise(fallback === true ? goToState : fallback);
}

/** `$state.go` may ask for a state of a lazy chunk before the chunk's script has ended. */
function loadBeforeLookups(app: App): void {
  if (!app.providers.has(UI_ROUTER.provider)) return;
  const states = app.providers.get<StateProvider>(UI_ROUTER.provider).stateRegistry;
  if (states) loadBefore(registry(), app, states.matcher, ['find']);
}

export function $$state(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declareRouted(declaration, UI_ROUTER, (app, state) => {
    const fallback = state.default;
    state.name = declaration.name;
    addView(state, declaration);
    app.providers
      .get<StateProvider>(UI_ROUTER.provider)
      .state(dropOwnOptions(config.STATE_DECORATOR(state) || state));
    if (fallback) makeDefault(app, state.name as string, fallback);
  });
  registry().apps.forEach(loadBeforeLookups);
}
