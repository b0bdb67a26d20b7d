import type { UseOf } from '../../templates/names/use.js';
import type { TemplateModel } from '../../templates/template-model.js';
import { finding, type TemplateRule } from './rule.js';

/**
 * `{{account.problem}}`, where only `ng-model="account.name"` brings the object into being. That is
 * what remains when the controller's own object has been renamed.
 */
export const neverAssigned: TemplateRule = (model, file) =>
  [...model.usesAs('name', file), ...model.usesAs('member', file)].flatMap((use) => {
    const { assignedBy, reference, expression, name } = use;
    const depth = use.role === 'name' ? 0 : 1;
    const key = reference.path[depth];
    if (!assignedBy || !key || /model|write/.test(reference.access) || expression.isGuess)
      return [];
    const keys = assignedBy.map((one) => one.reference.path[depth]?.name);
    if (
      keys.includes(undefined) ||
      keys.includes(key.name) ||
      key.name in {} ||
      mayBeFilled(use, model)
    )
      return [];
    const span = expression.source.spanAt(key.start, key.end);
    return { ...finding('never-assigned', span, { name, key: key.name }), subject: key.name };
  });

/** Whether code knows the object, or markup hands it on. */
function mayBeFilled(
  { name, role, expression }: UseOf<'name' | 'member'>,
  model: TemplateModel,
): boolean {
  const scopes = expression.scope.inSight();
  const files = scopes.flatMap(({ owners }) => owners.flatMap((owner) => [...owner.files]));
  const isWhole = model.bound
    .mentioning(name)
    .some((bound) =>
      model
        .usesIn(bound)
        .some(
          (other) =>
            other.role === role &&
            other.name === name &&
            other.reference.path.length === (role === 'name' ? 0 : 1),
        ),
    );
  return (
    isWhole ||
    scopes.some(
      ({ opening, owners }) =>
        opening || owners.some(({ scope, controller }) => scope.doubt ?? controller?.members.doubt),
    ) ||
    files.some((file) => model.scripts.files.get(file)?.views.membersRead.has(name))
  );
}
