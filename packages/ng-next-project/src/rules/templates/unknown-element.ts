import { hint } from '../../messages/templates.js';
import { kebabCase } from '../../support/names.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** `<user-crad>` and `<userCard>`, which the browser shows as empty boxes. */
export const unknownElement: TemplateRule = (model, file) =>
  missingUses(model, 'element', file).map(({ use, meant }) => {
    const { element, template } = use.element;
    const { lower, written } = element.name;
    const isAttribute = model.directives.matching(use.name, 'A').length > 0;
    const corrected = isAttribute ? undefined : meant && kebabCase(meant);
    const suggestion = isAttribute ? `<div ${kebabCase(use.name)}>` : corrected && `<${corrected}>`;
    const name = written === written.toUpperCase() ? lower : written;
    const found = findingAt(use, 'unknown-element', { name, hint: hint(suggestion) }, corrected);
    if (corrected && element.closingOffset !== undefined) {
      const { file, start, end } = template.source.spanAt(
        element.closingOffset,
        element.closingOffset + lower.length,
      );
      found.edits!.push({ file, start, end, text: corrected });
    }
    return found;
  });
