import { config } from '../config.js';
import type { App, Untyped } from '../core/model.js';
import { registry } from '../core/registry.js';

/** Asks for one digest, however often it is called before that digest runs. */
export function requestDigest(app: App): void {
  const rootScope = app.injector.get('$rootScope');
  const spacing = config.DEBOUNCE_DIGEST_MILLIS;
  if (!spacing) rootScope.$applyAsync();
  else if (!app.digestPending) {
    app.digestPending = true;
    app.injector.get('$browser').defer(
      () => {
        app.digestPending = false;
        rootScope.$apply();
        app.lastDigest = Date.now();
      },
      Math.max(0, (app.lastDigest || 0) + spacing - Date.now()),
    );
  }
}

/** Marks a point where async code carries on. */
export function $$resumed<Value>(value?: Value): Value | undefined {
  // With digestAfterAwait: "all" this also runs before AngularJS loads, and in workers.
  if (typeof angular !== 'undefined') registry().apps.forEach(requestDigest);
  return value;
}

/** `await` does the same `Promise.resolve`, so the user's code resumes on the same tick. */
export function $$awaited(value: Untyped): Promise<unknown> {
  // `await` attaches its handler a tick late, and a digest before that would call it unhandled.
  if (value && value.$$state && value.then) value.$$state.pur = true;
  const promise = Promise.resolve(value);
  const settled = (): void => $$resumed();
  promise.then(settled, settled);
  return promise;
}
