import type { IPromise, ITimeoutService } from 'angular';
import { constructionOf, contextOf, listen, scopeOf } from '../building/context.js';
import type { Callable, Scope } from '../core/angular-api.js';
import { reportingErrors } from '../core/fail.js';
import { reportRejection } from './call.js';

type Timer = IPromise<void>;

const timersByScope = /* @__PURE__ */ new WeakMap<Scope, Set<Timer>>();

/** The timers that end with the scope. They share a listener, so none outlives its object. */
function timersOf(scope: Scope, timeout: ITimeoutService): Set<Timer> {
  const timers = timersByScope.get(scope) || new Set();
  if (!timersByScope.has(scope)) {
    timersByScope.set(scope, timers);
    listen(scope, '$destroy', () => timers.forEach((timer) => timeout.cancel(timer)));
  }
  return timers;
}

/** Initialises the field that @Debounce adds. `method` is a method's name or a field's value. */
export function $$debounced(
  instance: object,
  method: string | Callable,
  millis: number,
  digest: boolean = true,
): Callable<void> {
  // Asked now, as the constructor may hand the injector a proxy in place of this object.
  const construction = constructionOf(instance);
  let timer: Timer;
  return (...args) => {
    const context = construction || contextOf(instance);
    const scope = scopeOf(context);
    if (scope.$$destroyed) return;
    const timeout = context.injector.get('$timeout');
    const timers = timersOf(scope, timeout);
    function run(): void {
      const body = typeof method === 'string' ? Object.getPrototypeOf(instance)[method] : method;
      timers.delete(timer);
      reportingErrors(context.app, () => reportRejection(context, body.apply(instance, args)));
    }
    if (timers.delete(timer)) timeout.cancel(timer);
    timers.add((timer = timeout(run, millis, digest)));
  };
}
