import type { Dictionary, Injector } from '../core/angular-api.js';
import type { App, AppReference, Registry } from '../core/model.js';

declare const WeakRef: (new (app: App) => AppReference) | undefined;

const NO_APPS: App[] = [];

function isLive(app: App | undefined): app is App {
  return !!app && !!app.rootScope && !app.rootScope.$$destroyed;
}

export function liveApps(started: AppReference[]): App[] {
  // This is asked for each class, and mostly before any app has started.
  if (!started.length) return NO_APPS;
  return started.map((reference) => reference.deref()).filter(isLive);
}

/** Only its injector holds an app, so that one which nobody destroys is still freed. */
export function addApp(registry: Registry, app: App): void {
  registry.started = registry.started
    .filter((reference) => isLive(reference.deref()))
    .concat(typeof WeakRef === 'undefined' ? { deref: () => app } : new WeakRef(app));
}

interface DataStore {
  /** jqLite has one, and jQuery 2 and later have none. */
  cache?: Dictionary<{ data?: { $injector?: Injector } }>;
  data(node: Node, key: '$injector'): Injector | undefined;
}

/** Visits the injectors of the apps that are on the page, those in shadow roots too. */
export function eachInjector(visit: (injector: Injector | undefined) => void): void {
  const store = angular.element as unknown as DataStore;
  function search(root: Document | ShadowRoot): void {
    angular.forEach(root.querySelectorAll('*'), (element: Element) => {
      visit(store.data(element, '$injector'));
      if (element.shadowRoot) search(element.shadowRoot);
    });
  }
  if (store.cache) angular.forEach(store.cache, (kept) => visit(kept.data && kept.data.$injector));
  else {
    visit(store.data(document, '$injector'));
    search(document);
  }
}
