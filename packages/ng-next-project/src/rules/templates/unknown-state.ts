import { hint } from '../../messages/templates.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** A link, a call or another state names a state that does not exist. */
export const unknownState: TemplateRule = (model, file) =>
  missingUses(model, 'state', file)
    .filter(({ use }) => !use.isProbe)
    .map(({ use, meant }) =>
      findingAt(use, 'unknown-state', { name: use.name, hint: hint(meant) }, meant),
    );
