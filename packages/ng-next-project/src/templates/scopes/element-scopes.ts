import type { BoundExpression, Variable } from '../model.js';
import type { Compiled } from './compile.js';
import { referencesIn } from './references.js';
import { Scope } from './scope.js';

const ANY: Variable = { kind: 'any' };
export const REPEAT_FLAGS = ['$first', '$middle', '$last', '$even', '$odd'];
/** The loops of libraries copy the syntax of `ng-repeat` and `ng-options`. */
const FOREIGN_LOOP = /(?:^|\s)(?:([\w$]+)|\(\s*([\w$]+)\s*,\s*([\w$]+)\s*\))\s+in\s+\S/;

/** The scope of one item of an `ng-repeat` or `ng-options`. */
export function loopScope(outer: Scope, collection: BoundExpression): Scope {
  const scope = new Scope(outer);
  const { key, value } = collection.loop!;
  if (key) scope.variables.set(key.name, { kind: 'key', collection });
  scope.variables.set(value.name, { kind: 'item', collection });
  if (collection.attribute === 'ngOptions') return scope;
  scope.variables.set('$index', { kind: 'number' });
  for (const name of REPEAT_FLAGS) scope.variables.set(name, { kind: 'boolean' });
  if ('alias' in collection.loop! && collection.loop.alias)
    scope.variables.set(collection.loop.alias.name, { kind: 'collection', collection });
  return scope;
}

/** Adds what `ng-init`, and directives that are not AngularJS's own, put on the element's scope. */
export function directiveScope(outer: Scope, node: Compiled): Scope {
  const { element, directives, hasStranger, readings } = node;
  const inits = readings.filter(({ attribute }) => attribute === 'ngInit');
  if (directives.length === 0 && !hasStranger && inits.length === 0) return outer;
  const scope = new Scope(outer);
  scope.isLoose = hasStranger || directives.some(({ isManual }) => isManual);
  if (node.isUnknown) scope.unknownElement = element!.name.normalized;
  for (const { view, isManual } of directives) {
    const hasTemplate = view.template !== undefined || view.templateUrl !== undefined;
    if (isManual || (view.reach !== 'isolate' && hasTemplate)) scope.rivals.push(view);
    if (view.reach === 'isolate') continue;
    if (hasTemplate) scope.given.push(view.scope);
    else scope.with(view);
  }
  for (const { name, value } of directives.length > 0 || hasStranger ? element!.attributes : []) {
    const isBuiltIn = /^ng(Repeat|RepeatStart|Options)$/.test(name.normalized);
    const locals = isBuiltIn ? [] : (FOREIGN_LOOP.exec(value.text)?.slice(1) ?? []);
    for (const local of locals) if (local) scope.variables.set(local, ANY);
  }
  for (const { root, access, depth } of inits.flatMap(referencesIn))
    if (access === 'write' && depth === 0) scope.variables.set(root.name, ANY);
  return scope;
}
