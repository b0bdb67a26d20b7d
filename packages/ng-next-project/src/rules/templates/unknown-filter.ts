import { hint } from '../../messages/templates.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** `price | curency`, for which AngularJS refuses the whole template. */
export const unknownFilter: TemplateRule = (model, file) =>
  missingUses(model, 'filter', file).map(({ use, meant }) =>
    findingAt(use, 'unknown-filter', { name: use.name, hint: hint(meant) }, meant),
  );
