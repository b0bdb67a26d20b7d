import { hint } from '../../messages/templates.js';
import { GLOBAL } from '../../templates/names/open-scopes.js';
import type { UseOf } from '../../templates/names/use.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** `vm.send()` where the controller is `$ctrl`, and other names that no scope in sight has. */
export const unknownName: TemplateRule = (model, file) =>
  missingUses(model, 'name', file)
    .filter(({ use }, index, all) => !continuesWord(use, all[index - 1]?.use))
    .map(({ use, meant }) => {
      const {
        name,
        alias,
        reference: {
          path: [member],
        },
      } = use;
      if (alias) {
        const corrected = member ? `${alias}.${member.name}` : alias;
        return findingAt(use, 'wrong-alias', { name, alias, corrected }, alias);
      }
      return GLOBAL.test(name)
        ? findingAt(use, 'unknown-name', {
            name,
            hint: 'An expression cannot reach the globals of JavaScript. ',
          })
        : findingAt(use, 'unknown-name', { name, hint: hint(meant) }, meant);
    });

/** In `class-name="space-right"`, the quotes are missing once. */
function continuesWord({ expression, reference }: UseOf<'name'>, before?: UseOf<'name'>): boolean {
  return (
    before?.expression === expression &&
    expression.source.text.slice(before.reference.root.end, reference.root.start) === '-'
  );
}
