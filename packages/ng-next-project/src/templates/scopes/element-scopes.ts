import type { Identifier } from '../expressions/index.js';
import type { Directive } from '../views/directives.js';
import { hasTemplate, type ScopeOwner } from '../views/view.js';
import type { Matched } from './matching.js';
import type { BoundExpression, Local, Scope } from './scope.js';

export const REPEAT_FLAGS = ['$first', '$middle', '$last', '$even', '$odd'];
/** The loops of libraries copy the syntax of `ng-repeat` and `ng-options`. */
const FOREIGN_LOOP = /(?:^|\s)(?:([\w$]+)|\(\s*([\w$]+)\s*,\s*([\w$]+)\s*\))\s+in\s+\S/d;

/** The scope of one item of an `ng-repeat` or `ng-options`. */
export function loopScope(outer: Scope, collection: BoundExpression): Scope {
  const { source, attribute } = collection;
  const loop = collection.loop!;
  const scope = attribute === 'ngOptions' ? outer.layer() : outer.child();
  const declare = (on: Scope, type: Local['type'], { name, start, end }: Identifier): void =>
    void on.locals.set(name, { type, collection, span: source.spanAt(start, end) });
  if (loop.key) declare(scope, 'key', loop.key);
  declare(scope, 'item', loop.value);
  if (attribute === 'ngOptions') return scope;
  scope.locals.set('$index', { type: 'number' });
  for (const name of REPEAT_FLAGS) scope.locals.set(name, { type: 'boolean' });
  if ('alias' in loop && loop.alias) declare(outer.real, 'collection', loop.alias);
  return scope;
}

/** Adds what directives that are not known, or that make scopes by hand, may give an element. */
export function manualScope(outer: Scope, { element, directives, unknown }: Matched): Scope {
  const manual = directives.filter(({ isManual }) => isManual);
  if (directives.length === 0 && unknown.length === 0) return outer;
  const scope = outer.layer();
  if (manual.length + unknown.length > 0)
    scope.opened({ is: 'element', element, directives: manual, unknown });
  for (const { view } of manual) scope.possibleOwners.push(view);
  for (const { name, value } of element.attributes) {
    if (/^ng(Repeat|RepeatStart|Options)$/.test(name.normalized)) continue;
    for (const range of FOREIGN_LOOP.exec(value.text)?.indices?.slice(1) ?? [])
      if (range)
        scope.locals.set(value.text.slice(...range), { type: 'any', span: value.spanAt(...range) });
  }
  return scope;
}

/** All the directives of an element share one scope, which is new if one of them asks for that. */
export function sharedScope(
  outer: Scope,
  directives: readonly Directive[],
  controller: ScopeOwner | undefined,
): Scope {
  const isNew = controller !== undefined || directives.some(({ scope }) => scope === 'child');
  const scope = isNew ? outer.child() : outer;
  if (controller) scope.with(controller);
  for (const { view, scope: kind, options, isLibrary } of directives) {
    if (kind === 'isolate' || options.isOpen) continue;
    // What a library puts on a scope under a computed name, an attribute has named.
    const owner = {
      ...view,
      sharesScope: true,
      scope: isLibrary ? { ...view.scope, doubt: undefined } : view.scope,
    };
    // Its own template is all that its alias is meant for, so that may be a common one.
    if (hasTemplate(view) || isLibrary) scope.real.possibleOwners.push(owner);
    scope.real.with(hasTemplate(view) || isLibrary ? { ...owner, aliases: new Map() } : owner);
  }
  return scope;
}

/** Whether the content of the element gets a child of the scope around it. */
export function transcludes(directives: readonly Directive[]): boolean {
  return (
    directives.some(({ options, view }) => options.get('transclude') && hasTemplate(view)) &&
    !directives.some(({ isManual }) => isManual)
  );
}
