import { scopeOf } from '../building/context.js';
import type { Callable, Class, Expression, Instance, Scope } from '../core/angular-api.js';
import type { Context } from '../core/model.js';
import type { WatchOptions } from '../types/options.js';
import { callHook } from './call.js';
import { startWithApp } from './eager-services.js';
import { addMember } from './members.js';
import { WIRING } from './stages.js';

type Watched = string | Callable;

/** The expression, read from the instance. It keeps the delegates for literals, constants and `::`. */
function onInstance(parsed: Expression, instance: Instance): Expression {
  const read: Expression = (_scope, locals, assign, inputs) =>
    parsed(instance, locals, assign, inputs);
  angular.extend(read, parsed, { isOnInstance: true });
  read.inputs = parsed.inputs && parsed.inputs.map((input) => onInstance(input, instance));
  return read;
}

function getterOf(
  watched: Watched,
  onScope: boolean,
  instance: Instance,
  context: Context,
): unknown {
  if (typeof watched === 'function') {
    return (scope: unknown) => watched.call(instance, onScope ? scope : instance);
  }
  return onScope ? watched : onInstance(context.injector.get('$parse')(watched), instance);
}

function addWatch(
  method: '$watch' | '$watchCollection',
  target: Class,
  key: string,
  watched: Watched,
  given?: boolean | WatchOptions,
): void {
  const options = given && typeof given === 'object' ? given : { deep: given };
  const label = typeof watched === 'function' ? '' : watched;
  addMember(target, 'watch ' + label + ' ' + key, WIRING, (instance, context) => {
    const scope = scopeOf(context);
    const watch: Scope['$watch'] = scope[method] as Callable<() => void>;
    // A test's stub of a scope may have none.
    if (!watch) return;
    watch.call(
      scope,
      getterOf(watched, options.on === 'scope', instance, context),
      (value, previous) => callHook(context, instance, key, [value, previous, scope]),
      options.deep,
      label,
    );
  });
  startWithApp(target);
}

export function $$watch(
  target: Class,
  key: string,
  watched: Watched,
  options?: boolean | WatchOptions,
): void {
  addWatch('$watch', target, key, watched, options);
}

export function $$watchCollection(
  target: Class,
  key: string,
  watched: Watched,
  options?: WatchOptions,
): void {
  addWatch('$watchCollection', target, key, watched, options);
}
