import type { Assignment } from '../scopes/scope.js';
import type { Binding } from '../views/bindings.js';
import type { Directive } from '../views/directives.js';
import type { Context } from './context.js';

/** Where the template of a directive names one of its properties, with or without the alias. */
export function referencesToBinding(
  property: string,
  { view }: Directive,
  { views, bound }: Context,
): Assignment[] {
  const templates = new Set(views.templatesOf(view));
  for (const template of templates)
    for (const element of bound.of(template).elements)
      for (const link of bound.linksOf(element))
        for (const inner of link.templates) templates.add(inner);
  return [...templates]
    .filter(({ source }) => source.text.includes(property))
    .flatMap((template) => bound.of(template).expressions)
    .flatMap((expression) =>
      expression.references
        .filter(
          ({ root, path }) => (view.aliases.has(root.name) ? path[0] : root)?.name === property,
        )
        .map((reference) => ({ expression, reference })),
    );
}

/** Whether the directive may assign its `=` binding, and so create what the attribute names. */
function mayAssign(binding: Binding, directive: Directive, context: Context): boolean {
  const { holder, writes, property } = binding;
  if (directive.isLibrary || !holder || writes.length > 0 || holder.doubt || holder.isShared)
    return true;
  const { view } = directive;
  const isUnread =
    (view.template ?? view.templateUrl) && context.views.templatesOf(view).length === 0;
  return (
    Boolean(isUnread) ||
    referencesToBinding(property, directive, context).some(
      ({ reference: { root, path, access } }) =>
        (access === 'model' || access === 'write') &&
        path.length === (root.name === property ? 0 : 1),
    )
  );
}

/**
 * Whether a reference creates the name at `depth` in its path. AngularJS creates what is missing on
 * the way to a model, but a binding seldom gets that far.
 */
export function creates(
  { expression, reference }: Assignment,
  depth: number,
  context: Context,
): boolean {
  const { binding, directives, attribute, isGuess } = expression;
  if (reference.access === 'write' || attribute === 'ngModel') return true;
  if (reference.path.length !== depth) return false;
  if (binding)
    return directives.some(
      (one) => one.bindings.get(attribute!) === binding && mayAssign(binding, one, context),
    );
  return (
    !isGuess ||
    directives.length === 0 ||
    directives.some(
      ({ isLibrary, hasAllBindings, view }) =>
        isLibrary ||
        !hasAllBindings ||
        [...view.files].some((file) => context.scripts.files.get(file)?.views.assignsByName),
    )
  );
}
