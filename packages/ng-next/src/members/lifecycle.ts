import { listen, scopeOf } from '../building/context.js';
import { replaceMethod } from '../building/methods.js';
import type { Class } from '../core/angular-api.js';
import { reportingErrors } from '../core/fail.js';
import { callHook } from './call.js';
import { startWithApp } from './eager-services.js';
import { addMember } from './members.js';
import { CREATED, READY, WIRING } from './stages.js';

/** For a hook that both we and AngularJS call: the call that follows at once is the same event. */
function runOnce(target: Class, key: string): void {
  addMember(target, 'once ' + key, CREATED, (instance) => {
    let first: { result: unknown } | undefined;
    let calls = 0;
    replaceMethod(instance, key, (hook, args) => {
      if (calls++ === 1 && first) return first.result;
      // Set before the call, which may throw.
      const call = (first = { result: undefined as unknown });
      void Promise.resolve().then(() => (first = undefined));
      return (call.result = hook.apply(null, args));
    });
  });
}

export function $$init(target: Class, key: string): void {
  if (key === '$onInit') runOnce(target, key);
  addMember(target, 'init ' + key, READY, (instance, context) =>
    reportingErrors(context.app, () => callHook(context, instance, key)),
  );
  startWithApp(target);
}

export function $$destroy(target: Class, key: string): void {
  if (key === '$onDestroy') runOnce(target, key);
  addMember(target, 'destroy ' + key, WIRING, (instance, context) =>
    listen(scopeOf(context), '$destroy', () => callHook(context, instance, key)),
  );
}

export function $$on(target: Class, key: string, event: string): void {
  addMember(target, 'on ' + event + ' ' + key, WIRING, (instance, context) =>
    listen(scopeOf(context), event, (...args) => callHook(context, instance, key, args)),
  );
  startWithApp(target);
}

export function $$schedule(target: Class, key: string, millis: number): void {
  addMember(target, 'schedule ' + key, WIRING, (instance, context) => {
    const interval = context.injector.get('$interval');
    const timer = interval(() => callHook(context, instance, key), millis);
    listen(scopeOf(context), '$destroy', () => interval.cancel(timer));
  });
  startWithApp(target);
}
