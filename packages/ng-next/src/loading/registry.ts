import type { Callable, Injector, Module } from '../core/angular-api.js';
import { fail } from '../core/fail.js';
import type { App, Registry } from '../core/model.js';
import { noticing } from '../core/objects.js';
import { realScope } from '../core/scopes.js';
import { expectChunk, load, loadIfDue, loadPending } from './chunks.js';
import { join } from './guards.js';
import { APP, findModule, reportHomeless } from './modules.js';
import { followRenewedModules } from './renewed-modules.js';
import { addApp, eachInjector, liveApps } from './running-apps.js';

export function registry(): Registry {
  if (typeof angular === 'undefined') fail('no-angular', 'Load angular first.');
  return angular.$$ngNext || install();
}

function install(): Registry {
  const state: Registry = (angular.$$ngNext = {
    declarations: [],
    pending: new Set(),
    started: [],
    get apps() {
      return liveApps(state.started);
    },
    features: new Map(),
    lookups: new Map(),
  });
  // AngularJS tells nobody that a module has been created.
  const original: Callable<Module> = angular.module;
  angular.module = function (name: string, requires?: string[]): Module {
    // eslint-disable-next-line prefer-rest-params -- in ES5, a rest parameter is a loop in each call
    const module = original.apply(this, arguments as unknown as unknown[]);
    if (requires) {
      state.lookups.set(name, module);
      if (state.pending.size) expectChunk(state);
    }
    return module;
  };
  // The first class of all may come in a lazy chunk, when the app is running already.
  eachInjector((injector) => {
    if (injector && injector.has && !injector.has(APP) && !injector.get('$rootScope').$$destroyed) {
      injector.loadNewModules([['$injector', open]]);
      start(injector.get<App>(APP));
    }
  });
  // Blocks of the ng module run in every injector, before any module of the app is read.
  const ng = findModule(state, 'ng')!;
  ng.config(['$injector', open]);
  ng.run([APP, start]);
  return state;
}

/** Installs the features that the app does not have yet. */
export function addFeatures(app: App): void {
  registry().features.forEach(
    (feature) => join(app, feature) && feature.onConfig && feature.onConfig(app),
  );
}

function open(providers: Injector): void {
  const state = registry();
  const provide = providers.get('$provide');
  const injector = providers.get('$injectorProvider').$get();
  const app: App = { providers, injector, peek: injector.get, joined: new Set() };
  provide.constant(APP, app);
  // These two look names up in lists of their own, and not in the injector.
  ['$compile', '$controller'].forEach((name) =>
    provide.decorator(name, [
      '$delegate',
      (service: Callable) =>
        angular.extend(
          noticing(service, () => loadIfDue(state)),
          service,
        ),
    ]),
  );
  state.lookups.clear();
  state.pageModule = undefined;
  followRenewedModules(state);
  addFeatures(app);
  loadPending(state);
}

function start(app: App): void {
  const state = registry();
  app.isRunning = true;
  // A config block may have loaded more classes.
  addFeatures(app);
  // Only bootstrap and angular-mocks provide a root element.
  if (app.injector.has('$rootElement')) {
    app.rootScope = realScope(app.peek('$rootScope'));
    addApp(state, app);
    angular.forEach(app.injector.modules, (module, name) => state.lookups.set(name, module));
    load(state);
    reportHomeless(state);
  }
  state.features.forEach((feature) => feature.onRun && feature.onRun(app));
}
