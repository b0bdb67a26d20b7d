import { findingAt } from '../../messages/findings.js';
import { clashOn } from '../../templates/contracts/claims.js';
import { attributeOf } from '../../templates/markup/parse.js';
import { type ContractRule, labelOf, spanOfDirective } from './rule.js';

const WHAT = { scope: 'a scope', template: 'a template', transclusion: 'transclusion' };

export const directiveClash: ContractRule = (model, file) =>
  model.elements(file).flatMap((bound) => {
    const clash = clashOn(bound, model);
    if (!clash) return [];
    const name = attributeOf(bound.element, clash.first) ? clash.first : clash.second;
    return findingAt('directive-clash', spanOfDirective(bound, name), name, {
      first: labelOf(bound, clash.first),
      second: labelOf(bound, clash.second),
      what: WHAT[clash.what],
    });
  });
