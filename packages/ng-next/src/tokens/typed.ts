import { addLocal, type Construction, intercept, TYPE_FALLBACK } from '../core/construction.js';
import { fail } from '../core/fail.js';
import type { App, Dictionary, Untyped } from '../core/model.js';
import { defineHidden, hasOwn } from '../core/objects.js';

function servicesByClassName(app: App): Dictionary<string[]> {
  if (app.indexed !== app.joined.size) {
    const index: Dictionary<string[]> = (app.services = Object.create(null));
    app.indexed = app.joined.size;
    app.joined.forEach((entry) => {
      if (entry.isService && entry.token && !(app.skipped && app.skipped.has(entry))) {
        (index[entry.origin.label] ||= []).push(entry.token);
      }
    });
  }
  return app.services;
}

/** The name if the injector knows it, else the service whose class the type names. */
export function chooseToken(construction: Construction, name: string, type?: string): string {
  if (!type || hasOwn(construction.locals, name) || construction.injector.has(name)) return name;
  const tokens = servicesByClassName(construction.app)[type] || [name];
  if (tokens[1]) {
    fail(
      'ambiguous-type',
      name + ': two classes named ' + type + ' are registered (' + tokens + '). Use @Inject.',
    );
  }
  return tokens[0];
}

export function resolve(construction: Construction, token: string): unknown {
  return hasOwn(construction.locals, token)
    ? construction.locals[token]
    : construction.injector.get(token);
}

/** `types` maps parameter names to the class names they are typed with. */
export function $$typed(target: Untyped, types: Dictionary<string>): void {
  const known = defineHidden(target, '$$types', angular.extend({}, target.$$types, types));
  intercept(target, TYPE_FALLBACK, (construction, proceed) => {
    (construction.target.$inject || []).forEach((name: string) => {
      const token = hasOwn(known, name) ? chooseToken(construction, name, known[name]) : name;
      if (token !== name) addLocal(construction, name, resolve(construction, token));
    });
    return proceed();
  });
}
