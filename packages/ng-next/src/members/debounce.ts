import type { Callable, Dictionary } from '../core/model.js';
import { guardedCall } from './call.js';
import { constructionOf, scopeOf } from './members.js';

/** Initialises the field that @Debounce adds. `method` is a method's name or a field's value. */
export function $$debounced(
  instance: Dictionary,
  method: string | Callable,
  millis: number,
  digest: boolean = true,
): Callable {
  let timer: unknown;
  return (...args) => {
    const construction = constructionOf(instance);
    const scope = scopeOf(construction);
    const timeout = construction.injector.get('$timeout');
    if (scope.$$destroyed) return;
    if (timer) timeout.cancel(timer);
    else scope.$on('$destroy', () => timeout.cancel(timer));
    timer = timeout(
      () => {
        const run = angular.isString(method) ? Object.getPrototypeOf(instance)[method] : method;
        guardedCall(construction, instance, run, args);
      },
      millis,
      digest,
    );
  };
}
