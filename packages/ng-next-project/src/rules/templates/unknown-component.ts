import { hint } from '../../messages/templates.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** A state or a modal names a component that nothing registers, and so stays empty. */
export const unknownComponent: TemplateRule = (model, file) =>
  missingUses(model, 'component', file).map(({ use, meant }) =>
    findingAt(use, 'unknown-component', { name: use.name, hint: hint(meant) }, meant),
  );
