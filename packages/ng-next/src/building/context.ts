import type { Callable, Scope } from '../core/angular-api.js';
import { fail } from '../core/fail.js';
import type { Context } from '../core/model.js';
import { shared } from '../core/shared.js';
import { registry } from '../loading/registry.js';

const contexts = /* @__PURE__ */ shared(
  '$$ngNextInstances',
  /* @__PURE__ */ new WeakMap<object, Context>(),
);

/** `owner` is an instance, or the prototype of many. */
export function rememberContext(owner: object, context: Context): void {
  contexts.set(owner, context);
}

function remembered(owner: object | null): Context | undefined {
  return owner ? contexts.get(owner) || remembered(Object.getPrototypeOf(owner)) : undefined;
}

/** The construction that is making this object, if one is. */
export function constructionOf(instance: object): Context | undefined {
  const building = registry().building;
  return building && instance instanceof building.target ? building : undefined;
}

/** How an instance was built; for one made with `new`, the newest app stands in. */
export function contextOf(instance: object): Context {
  const known = remembered(instance) || constructionOf(instance);
  if (known) return known;
  const { building, apps, started } = registry();
  if (building) return { app: building.app, injector: building.injector, locals: {} };
  const newest = started.length > 0 && started[started.length - 1].deref();
  // One with a stub for its root scope is not among `apps`, as nothing shows when it ends.
  const app =
    (newest && !newest.rootScope ? newest : apps[apps.length - 1]) ||
    fail('no-app', 'An injected member was used before the app started.');
  return { app, injector: app.injector, locals: {} };
}

export function scopeOf(context: Context): Scope {
  return context.locals.$scope || context.injector.get('$rootScope');
}

/** A test's stub of a scope may have no `$on`, and then sends no events. */
export function listen(scope: Scope, event: string, listener: Callable): void {
  if (scope.$on) scope.$on(event, listener);
}
