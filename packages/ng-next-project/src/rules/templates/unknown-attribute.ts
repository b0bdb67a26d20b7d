import { hint } from '../../messages/templates.js';
import { kebabCase } from '../../support/names.js';
import { isCamelCased } from '../../templates/names/bindings.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

const CODES = {
  'misspelt-binding': 'misspelt-binding',
  'misspelt-directive': 'misspelt-directive',
  'renamed-binding': 'renamed-binding',
  'own-prefix': 'unknown-attribute',
  unbound: 'unbound-attribute',
} as const;

/** `userId` for `user-id`, `ng-clik`, a binding that has been renamed, and a directive that is gone. */
export const unknownAttribute: TemplateRule = (model, file) =>
  missingUses(model, 'attribute', file).map(({ use, meant }) => {
    const {
      attribute: { name },
      element: { element },
      fault,
      lacking = [],
    } = use;
    const corrected = meant && kebabCase(meant);
    const details = {
      name: isCamelCased(name) ? name.written : name.lower,
      element: element.name.lower,
      corrected: corrected ?? '',
      lacking: lacking.map((one) => kebabCase(one.attribute)).join(' or '),
      hint: hint(corrected),
    };
    const related = lacking.flatMap(({ span }) =>
      span ? { span, message: 'This binding is left out.' } : [],
    );
    return {
      ...findingAt(use, CODES[fault!], details, corrected),
      ...(related.length > 0 && { related }),
    };
  });
