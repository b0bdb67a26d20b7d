import type { Callable, Instance } from '../core/angular-api.js';
import type { Context } from '../core/model.js';

/** A hook may be followed both as a decorated method and as one of AngularJS's. */
const followed = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Sends the rejection of a native promise to `$exceptionHandler`, as `$q` does for its own. */
export function reportRejection<Result>(context: Context, result: Result): Result {
  const promise = result as Partial<PromiseLike<unknown>> | undefined;
  if (
    promise &&
    typeof promise.then === 'function' &&
    !('$$state' in promise) &&
    !followed.has(promise)
  ) {
    followed.set(promise, true);
    promise.then(null, (error) => context.injector.get('$exceptionHandler')(error));
  }
  return result;
}

/** The method is looked up at each call, so an override or a spy takes its place. */
export function callHook(
  context: Context,
  instance: Instance,
  key: string,
  args?: unknown[],
): void {
  reportRejection(context, (instance[key] as Callable).apply(instance, args || []));
}
