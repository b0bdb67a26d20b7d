import { fail } from './fail.js';
import type { App, Declaration, Injector, Registry, Untyped } from './model.js';
import { APP, place, wantedModule } from './modules.js';

export function registry(): Registry {
  if (typeof angular === 'undefined') fail('no-angular', 'Load angular first.');
  if (!angular.$$ngNext) {
    angular.$$ngNext = { declarations: [], apps: [] };
    // Blocks of the ng module run in every injector, before any module of the app is read.
    angular.module('ng').config(['$injector', open]).run([APP, start]);
    // The first class of all may come in a lazy chunk, when the app is running already.
    adopt(document);
    angular.forEach(document.querySelectorAll('*'), adopt);
  }
  return angular.$$ngNext;
}

function adopt(node: Element | Document): void {
  const injector: Injector | undefined = (angular.element as Untyped).data(node, '$injector');
  if (injector) {
    injector.loadNewModules([['$injector', open]]);
    start(injector.get(APP));
  }
}

function open(providers: Injector): void {
  providers.get('$provide').constant(APP, {
    providers,
    injector: providers.get('$injectorProvider').$get(),
    joined: new Set(),
  });
  registry().declarations.forEach(place);
}

function start(app: App): void {
  // Only bootstrap and angular-mocks provide a root element.
  if (app.injector.has('$rootElement')) {
    reportHomeless(registry().declarations);
    registry().apps.push(app);
    app.injector.get('$rootScope').$on('$destroy', () => {
      registry().apps = registry().apps.filter((other) => other !== app);
    });
  }
}

export function reportHomeless(declarations: Declaration[]): void {
  const labels = declarations
    .filter((entry) => !entry.home && !entry.reported && (entry.reported = true))
    .map((entry) => entry.origin.label + ' (' + (wantedModule(entry) || 'none set') + ')');
  if (labels.length) {
    fail('no-module', 'No module for ' + labels + '. Create it, or set the "module" option.');
  }
}
