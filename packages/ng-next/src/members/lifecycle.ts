import type { Construction } from '../core/construction.js';
import type { Callable, Class, Dictionary, Untyped } from '../core/model.js';
import { guardedCall } from './call.js';
import { startServicesWith } from './eager-services.js';
import { addMember, type Member, READY, scopeOf, WIRING } from './members.js';

type Wire = (
  listener: Callable,
  scope: Untyped,
  construction: Construction,
  instance: Dictionary,
) => void;

/** The method is looked up at each call, so an override or a spy takes its place. */
function addHook(
  target: Class,
  key: string,
  id: string,
  wire: Wire,
  stage: number = WIRING,
): Member {
  return addMember(target, id + ' ' + key, stage, (instance, construction) =>
    wire(
      (...args) => guardedCall(construction, instance, instance[key], args),
      scopeOf(construction),
      construction,
      instance,
    ),
  );
}

export function $$init(target: Class, key: string): void {
  startServicesWith(addHook(target, key, 'init', (listener) => listener(), READY));
}

export function $$destroy(target: Class, key: string): void {
  addHook(target, key, 'destroy', (listener, scope) => scope.$on('$destroy', () => listener()));
}

export function $$on(target: Class, key: string, event: string): void {
  startServicesWith(
    addHook(target, key, 'on ' + event, (listener, scope) => scope.$on(event, listener)),
  );
}

export function $$schedule(target: Class, key: string, millis: number): void {
  startServicesWith(
    addHook(target, key, 'schedule', (listener, scope, construction) => {
      const interval = construction.injector.get('$interval');
      const timer = interval(() => listener(), millis);
      scope.$on('$destroy', () => interval.cancel(timer));
    }),
  );
}

function addWatch(
  method: string,
  target: Class,
  key: string,
  expression: Untyped,
  given: Untyped,
): void {
  const options = angular.isObject(given) ? (given as Dictionary) : { deep: given };
  const isFunction = angular.isFunction(expression);
  startServicesWith(
    addHook(
      target,
      key,
      'watch ' + (isFunction ? '' : expression),
      (listener, scope, construction, instance) => {
        const subject = options.on === 'scope' ? scope : instance;
        const read = isFunction ? expression : construction.injector.get('$parse')(expression);
        const getter: Callable = () => read.call(instance, subject);
        const onScope = subject === scope && !isFunction;
        // $parse ends a one-time watch through a delegate that only works on a scope.
        const oneTime = !onScope && !isFunction && /^\s*::/.test(expression);
        const stop = scope[method](
          onScope ? expression : getter,
          (value: unknown, previous: unknown) => {
            listener(value, previous, scope);
            if (oneTime && value !== undefined) stop();
          },
          options.deep,
        );
      },
    ),
  );
}

export function $$watch(target: Class, key: string, expression: unknown, options?: unknown): void {
  addWatch('$watch', target, key, expression, options);
}

export function $$watchCollection(
  target: Class,
  key: string,
  expression: unknown,
  options?: unknown,
): void {
  addWatch('$watchCollection', target, key, expression, options);
}
