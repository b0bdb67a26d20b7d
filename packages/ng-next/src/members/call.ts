import type { Construction } from '../core/construction.js';
import type { Callable } from '../core/model.js';

/** Calls a method of the user's; what it throws or rejects with goes to `$exceptionHandler`. */
export function guardedCall(
  construction: Construction,
  instance: object,
  method: Callable,
  args?: unknown[],
): void {
  const report = (error: unknown): void => construction.injector.get('$exceptionHandler')(error);
  try {
    const result = method.apply(instance, args || []);
    if (result && result.then) result.then(null, report);
  } catch (error) {
    report(error);
  }
}
