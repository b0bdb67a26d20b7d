import { config } from '../core/config.js';
import type { App } from '../core/model.js';
import { registry } from '../loading/registry.js';

interface QPromise {
  then?: unknown;
  $$state?: { pur?: boolean };
}

/**
 * Asks for one digest, however often it is called before that digest runs. Any other digest
 * cancels a request that is not firm. Under angular-mocks none is, so that a test can settle it.
 */
export function requestDigest(app: App, isFirm?: boolean): void {
  const rootScope = app.rootScope!;
  const spacing = config.DEBOUNCE_DIGEST_MILLIS;
  const browser = app.peek('$browser');
  const digest = (app.digest ||= { isPending: false, lastAt: 0 });
  if (!spacing && (!isFirm || 'flush' in browser.defer)) rootScope.$applyAsync();
  else if (!digest.isPending) {
    digest.isPending = true;
    browser.defer(
      () => {
        digest.isPending = false;
        rootScope.$apply();
        digest.lastAt = Date.now();
      },
      Math.max(0, digest.lastAt + spacing - Date.now()),
    );
  }
}

function requestDigests(isFirm?: boolean): void {
  // With digestAfterAwait: "all" this also runs before AngularJS loads, and in workers.
  if (typeof angular !== 'undefined') registry().apps.forEach((app) => requestDigest(app, isFirm));
}

/** Marks a point where async code carries on. */
export function $$resumed<Value>(value?: Value): Value | undefined {
  // That code may digest, by a `focus()` say, and then change more. So ask again once it pauses.
  const pause = Promise.resolve().then(() => requestDigests());
  // A library's promise, such as that of zone.js, has keys, and may run ahead of a native `await`.
  requestDigests(Object.keys(pause).length > 0);
  return value;
}

/** `await` does the same `Promise.resolve`, so the user's code resumes on the same tick. */
export function $$awaited(value: unknown): Promise<unknown> {
  const given = value as QPromise | undefined;
  // `await` attaches its handler a tick late, and a digest before that would call it unhandled.
  if (given && given.$$state && given.then) given.$$state.pur = true;
  const promise = Promise.resolve(value);
  const settled = (): void => $$resumed();
  promise.then(settled, settled);
  return promise;
}
