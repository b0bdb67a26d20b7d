import type { Scope } from './angular-api.js';

/** A unit test may give any object for a scope. Our own bookkeeping stays off such a stub. */
export function realScope(scope: Scope | undefined): Scope | undefined {
  return scope && scope.$$asyncQueue && scope;
}
