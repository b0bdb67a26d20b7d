import { kebabCase, similar } from '../../support/names.js';
import type { Template } from '../markup/template.js';
import type { Context } from './context.js';
import type { RegisteredKind } from './registered-names.js';
import { ALLOWED, type Answer, found, missing, unknown } from './use.js';

export function isAllowedName(name: string, { scripts }: Context): boolean {
  return scripts.isAllowed(name) || scripts.isAllowed(kebabCase(name));
}

/** The scripts that show a template, and so need what it names. */
export function usersOf(template: Template, { views }: Context): string[] {
  return views.showing(template).map(({ place }) => place.file);
}

/** Looks a name up among those that are registered, for the scripts that are its `users`. */
export function resolveRegistered(
  kind: RegisteredKind,
  name: string,
  users: string[],
  context: Context,
): Answer {
  const { registered } = context;
  const symbol = registered.symbolOf(kind, name);
  if (symbol && !registered.isUnloaded(kind, name, users)) return found(symbol);
  if (isAllowedName(name, context)) return ALLOWED;
  if (symbol) return { ...missing(), unloaded: symbol };
  return resolveUnregistered(kind, name, context);
}

/** A slip for a known name is not left to code that is out of sight. */
export function resolveUnregistered(
  kind: RegisteredKind,
  name: string,
  { registered }: Context,
): Answer {
  const slip = registered.slipOf(kind, name);
  const causes = slip
    ? []
    : registered.causesOf(kind, name, kind === 'directive' ? 'E' : undefined);
  return causes.length > 0
    ? unknown(...causes)
    : missing(slip ?? similar(name, registered.all(kind)));
}
