import { hint } from '../../messages/templates.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** A route, a modal, a component or `ng-controller` names a controller that nothing registers. */
export const unknownController: TemplateRule = (model, file) =>
  missingUses(model, 'controller', file).map(({ use, meant }) =>
    findingAt(use, 'unknown-controller', { name: use.name, hint: hint(meant) }, meant),
  );
