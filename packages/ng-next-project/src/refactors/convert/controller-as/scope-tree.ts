import type { Scope } from '../../../templates/scopes/scope.js';
import type { ScopeOwner } from '../../../templates/views/view.js';

export function isOf(scope: Scope, owners: readonly ScopeOwner[]): boolean {
  return scope.owners.some((owner) => owners.includes(owner));
}

/** Whether it is one of the owners' scopes, or inherits from one. */
export function isBelow(scope: Scope, owners: readonly ScopeOwner[]): boolean {
  return scope.inSight().some((one) => isOf(one, owners));
}

/** Markup that nothing is seen to show may be shown anywhere. */
export function isOpen(scopes: readonly Scope[]): boolean {
  return scopes.some(({ opening }) => opening?.is === 'anywhere' || opening?.is === 'unreadable');
}
