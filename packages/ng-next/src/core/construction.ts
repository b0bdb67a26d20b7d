import { extendApps } from './extend-apps.js';
import type { App, Dictionary, Injector, Untyped } from './model.js';
import { defineHidden, unwrap } from './objects.js';

/** One call of a class or function by an injector. */
export interface Construction {
  app: App;
  injector: Injector;
  target: Untyped;
  locals: Dictionary;
  /** Nobody passed locals, which is how AngularJS builds a service. */
  isService: boolean;
  /** The `this` of an `invoke`. */
  self?: unknown;
}

type Step = (construction: Construction, proceed: () => Untyped) => Untyped;

/** Each step may use the locals that the one before it added. */
export const OWN_PROVIDERS = 0;
export const TYPE_FALLBACK = 1;
export const MEMBERS = 2;

/**
 * Runs `step` whenever an injector builds `target` or a subclass. Controllers, services, states
 * and routes all end in `invoke` or `instantiate`, so no way of registering a class is missed.
 */
export function intercept(target: Untyped, position: number, step: Step): void {
  defineHidden(target, '$$steps', (target.$$steps || []).slice())[position] = step;
  extendApps('construction', (app) => {
    watchInjector(app, app.providers);
    watchInjector(app, app.injector);
  });
}

function watchInjector(app: App, injector: Injector): void {
  const invoke = injector.invoke;
  const instantiate = injector.instantiate;

  function construct(
    injectable: Untyped,
    given: Dictionary | undefined,
    build: (locals?: Dictionary) => Untyped,
    self?: unknown,
  ): Untyped {
    const target = unwrap(injectable);
    const steps: (Step | undefined)[] | undefined = target && target.$$steps;
    if (!steps) return build(given);
    const construction = { app, injector, target, locals: given || {}, isService: !given, self };
    let position = 0;
    const proceed = (): Untyped => {
      if (position > MEMBERS) return build(construction.locals);
      const step = steps[position++];
      return step ? step(construction, proceed) : proceed();
    };
    return proceed();
  }

  injector.invoke = (fn, self, given, name) =>
    construct(fn, given, (locals) => invoke(fn, self, locals, name), self);
  injector.instantiate = (fn, given, name) =>
    construct(fn, given, (locals) => instantiate(fn, locals, name));
}

/** The caller's locals are not ours to change. */
export function addLocal(construction: Construction, token: string, value: unknown): void {
  (construction.locals = angular.extend({}, construction.locals))[token] = value;
}
