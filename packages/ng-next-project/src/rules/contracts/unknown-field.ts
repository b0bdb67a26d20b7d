import { findingAt } from '../../messages/findings.js';
import { hint } from '../../messages/templates.js';
import type { Finding } from '../../support/finding.js';
import { misspelt } from '../../support/names.js';
import { Fields, formsIn, plainFieldsIn } from '../../templates/contracts/forms.js';
import type { BoundTemplate } from '../../templates/scopes/bound.js';
import type { TemplateModel } from '../../templates/template-model.js';
import { type ContractRule, replacing } from './rule.js';

/** It looks at `form.field.$error` and its like alone, since apps also keep data on a form. */
function findingsIn(template: BoundTemplate, model: TemplateModel): Finding[] {
  const forms = formsIn(template);
  if (forms.size === 0) return [];
  const plain = plainFieldsIn(template);
  const known = new Map<string, Fields>();
  return template.expressions.flatMap(({ references, source }) =>
    references.flatMap(({ root, path }) => {
      const at = path.findIndex((part) => part?.name.startsWith('$'));
      const field = path[at - 1];
      if (!field) return [];
      const form = [root, ...path.slice(0, at - 1)].map((part) => part?.name).join('.');
      if (!forms.has(form) || plain.has(`${form}.${field.name}`)) return [];
      const fields = known.get(form) ?? new Fields(forms.get(form)!, model);
      known.set(form, fields);
      const { name, start, end } = field;
      if (fields.mayHave(name)) return [];
      const meant = misspelt(
        name,
        [...fields.names].filter((one) => /^[\w$]+$/.test(one)),
      );
      const span = source.spanAt(start, end);
      const details = { form, name, hint: hint(meant && `"${meant}"`) };
      return findingAt('unknown-field', span, name, details, {
        edits: meant ? replacing(span, meant) : undefined,
      });
    }),
  );
}

export const unknownField: ContractRule = (model, file) =>
  model.templates(file).flatMap((template) => findingsIn(template, model));
