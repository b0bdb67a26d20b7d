import type { Use } from '../scopes/uses.js';
import type { ScopeContext } from './context.js';

/**
 * What a name was meant to be, if it is rare, no code mentions it, and it is a letter away from
 * another. That is a fault even in a model, which AngularJS would create, and on a scope or a
 * controller that is not known in full.
 */
export function plainSlip(
  use: Use,
  name: string,
  known: () => Iterable<string>,
  { vocabulary, usage }: ScopeContext,
): string | undefined {
  const { read, written, strings, functions } = vocabulary;
  const isMentioned = [read, written, strings, functions].some((names) => names.has(name));
  return isMentioned || use.bound.reading.isTarget ? undefined : usage.names.meantBy(name, known);
}
