import { hint } from '../../messages/templates.js';
import { findingAt, missingUses, type TemplateRule } from './rule.js';

/** A `templateUrl` or an `ng-include` that leads to no file and to nothing in the cache. */
export const templateNotFound: TemplateRule = (model, file) =>
  missingUses(model, 'url', file).map(({ use, meant }) => {
    const corrected = /^"(.*)"$/.exec(meant ?? '')?.[1];
    return findingAt(use, 'template-not-found', { url: use.name, hint: hint(meant) }, corrected);
  });
