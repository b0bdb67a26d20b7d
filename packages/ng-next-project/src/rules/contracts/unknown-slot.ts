import { findingAt } from '../../messages/findings.js';
import { hint } from '../../messages/templates.js';
import { kebabCase, normalize, similar } from '../../support/names.js';
import { isPlain } from '../../templates/contracts/definitions.js';
import { outletsAmong, slotsOf } from '../../templates/contracts/transclusion.js';
import { spanOfWhole } from '../../templates/markup/snippets.js';
import { type ContractRule, replacing } from './rule.js';

export const unknownSlot: ContractRule = (model, file) =>
  outletsAmong(model.elements(file), model).flatMap(({ slot, directives }) => {
    if (!slot || directives.length === 0) return [];
    const name = slot.text;
    const all = directives.map((one) => slotsOf(one, model));
    if (all.some((slots) => !slots || slots.has(name))) return [];
    if (!directives.every((one) => isPlain(one, model))) return [];
    const slots = all[0]!;
    // The name of the element is easily taken for that of its slot.
    const meant =
      [...slots].find(([, element]) => element.replace('?', '') === normalize(name))?.[0] ??
      similar(name, slots.keys());
    const span = spanOfWhole(slot);
    const details = {
      directive: kebabCase(directives[0].name),
      name,
      hint: hint(meant && `"${meant}"`),
    };
    return findingAt('unknown-slot', span, name, details, {
      edits: meant ? replacing(span, meant) : undefined,
    });
  });
