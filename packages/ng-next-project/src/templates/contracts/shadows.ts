import { codeOf } from '../../summary/summary.js';
import { kebabCase } from '../../support/names.js';
import type { Context } from '../names/context.js';
import type { BoundElement } from '../scopes/bound.js';
import { transcludes } from '../scopes/element-scopes.js';
import type { Scope } from '../scopes/scope.js';
import type { ScopeOwner } from '../views/view.js';
import { selfAndAncestors } from './walk.js';

const MAKES_SCOPE = /^ng(If|Repeat|SwitchWhen|SwitchDefault)(Start)?$/;

/** What gives the element a child scope that no controller asked for. */
export function childScopeAround(start: BoundElement, context: Context): string | undefined {
  for (const bound of selfAndAncestors(start)) {
    const transcluder = bound.directives.find((one) => transcludes([one]));
    if (bound !== start && transcluder) return `what ${kebabCase(transcluder.name)} transcludes`;
    if (bound.controller) return undefined;
    const maker = bound.element.attributes.find(({ name }) => MAKES_SCOPE.test(name.normalized));
    if (maker) return kebabCase(maker.name.normalized);
  }
  const { template } = start;
  const isOnlyIncluded =
    context.bound.includersOf(template).length > 0 && context.views.showing(template).length === 0;
  return isOnlyIncluded ? 'ng-include' : undefined;
}

function isReadBy({ files }: ScopeOwner, name: string, { scripts }: Context): boolean {
  const word = name.replaceAll('$', '\\$&');
  const read = new RegExp(
    `[sS]cope\\.${word}(?![\\w$]|\\s*=[^=])|\\$watch\\w*\\([^)]*['"]${word}['"]`,
  );
  return [...files].some((file) => {
    const summary = scripts.files.get(file);
    return summary && !summary.isLibrary && read.test(summary.text) && read.test(codeOf(summary));
  });
}

/** Who goes on reading the old value of a name that is assigned on a child scope. */
export function loserOf(
  name: string,
  { template }: BoundElement,
  scope: Scope,
  context: Context,
): 'the controller' | 'the markup around it' | undefined {
  const { definitions, passed } = scope.lookUp(name);
  if (!passed.includes(scope.real) || definitions.some(({ is }) => is !== 'member'))
    return undefined;
  // The controller may read a name that only the markup assigns.
  const owners =
    definitions.length > 0
      ? definitions.flatMap((one) => (one.is === 'member' ? one.owner : []))
      : (passed.find((one) => one.owners.length > 0)?.owners ?? []);
  if (owners.some((owner) => isReadBy(owner, name, context))) return 'the controller';
  const isReadOutside = context.bound
    .of(template)
    .expressions.some(
      (other) =>
        other.references.some(({ root, access }) => root.name === name && access === 'read') &&
        other.scope.real !== scope.real &&
        passed.includes(other.scope.real),
    );
  return isReadOutside ? 'the markup around it' : undefined;
}
