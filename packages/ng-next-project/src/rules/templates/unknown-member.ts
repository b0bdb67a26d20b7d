import { hint } from '../../messages/templates.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** `$ctrl.sned()`, where the controller never has such a member. */
export const unknownMember: TemplateRule = (model, file) =>
  missingUses(model, 'member', file).map(({ use, meant }) => {
    const {
      name,
      controllers,
      expression,
      reference: { root },
    } = use;
    const isOnScope = expression.scope.lookUp(name).definitions.length > 0;
    const suggestion = meant ? `${root.name}.${meant}` : isOnScope ? name : undefined;
    const controller = controllers[0]?.label ?? root.name;
    return findingAt(use, 'unknown-member', { controller, name, hint: hint(suggestion) }, meant);
  });
