import { fail } from './core/fail.js';
import { page } from './core/global.js';
import type { Dictionary } from './core/model.js';
import { constructionOf } from './members/members.js';
import type { OnMethod } from './types/targets.js';
import { uncompiled } from './uncompiled.js';

export interface MeteorOptions {
  /** Shown for the length of the call: an object, or the name of a service. */
  spinner?: { show(): void; hide(): void } | string;
  events?: { beforeCall?(): void; afterCall?(): void };
}

declare const Meteor: Dictionary | undefined;

function sharedOptions(): MeteorOptions {
  return (page().$$ngNextMeteor ||= {});
}

/** Hooks for every @MeteorMethod. A method's own options replace them one by one. */
export const meteorOptions: MeteorOptions = /* @__PURE__ */ sharedOptions();

/** Replaces the method with a call of the Meteor method of the same name. */
export const MeteorMethod: OnMethod & ((options?: MeteorOptions & { name?: string }) => OnMethod) =
  uncompiled;

export function $$meteorCall(
  instance: Dictionary,
  key: string,
  args: ArrayLike<unknown>,
  own: MeteorOptions & { name?: string } = {},
): PromiseLike<unknown> {
  if (typeof Meteor === 'undefined') return fail('no-meteor', key + ' needs the global Meteor.');
  const injector = constructionOf(instance).injector;
  const wanted = 'spinner' in own ? own.spinner : meteorOptions.spinner;
  const spinner = angular.isString(wanted) ? injector.get(wanted) : wanted;
  const events = angular.extend({}, meteorOptions.events, own.events);
  const call = [own.name || key].concat([].slice.call(args)) as unknown[];
  const deferred = injector.get('$q').defer();

  if (spinner) spinner.show();
  if (events.beforeCall) events.beforeCall();
  try {
    if (Meteor.callAsync)
      Meteor.callAsync.apply(Meteor, call).then(deferred.resolve, deferred.reject);
    else {
      call.push((error: unknown, result: unknown) =>
        error ? deferred.reject(error) : deferred.resolve(result),
      );
      Meteor.call.apply(Meteor, call);
    }
  } catch (error) {
    deferred.reject(error);
  }
  return deferred.promise.finally(() => {
    if (spinner) spinner.hide();
    if (events.afterCall) events.afterCall();
  });
}
