import { findingAt } from '../../messages/findings.js';
import { isPlain } from '../../templates/contracts/definitions.js';
import { mayTransclude, outletsAmong } from '../../templates/contracts/transclusion.js';
import { isSwitched, selfAndAncestors } from '../../templates/contracts/walk.js';
import { kebabCase } from '../../support/names.js';
import { type ContractRule, severity, spanOfDirective } from './rule.js';

export const orphanTransclude: ContractRule = (model, file) =>
  outletsAmong(model.elements(file), model).flatMap(({ bound, directives, isElsewhere }) => {
    const lacking = directives.find((one) => !mayTransclude(one) && isPlain(one, model));
    if (!lacking && !isElsewhere) return [];
    // A template that several share may ask which of them shows it.
    if (directives.some(mayTransclude) && selfAndAncestors(bound).some(isSwitched)) return [];
    const reason = lacking
      ? `${kebabCase(lacking.name)} does not transclude`
      : 'a page, an include, a route or a modal has no content to pass on';
    const isSure = lacking !== undefined || directives.length === 0;
    const span = spanOfDirective(bound, 'ngTransclude');
    return findingAt('orphan-transclude', span, 'ngTransclude', { reason }, severity(isSure));
  });
