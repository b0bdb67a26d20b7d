import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { replacingName } from './edits.js';

/** A token that nothing provides, and that no unread code can explain. */
export function unknownToken({ injections, unknownTokens, doubt, files }: ScriptModel): Finding[] {
  const missing = injections.absent.filter((one) => unknownTokens.causesOf(one).length === 0);
  const aboutImports = missing.length > 0 ? doubt.hint() : '';
  return missing.map((injection) => {
    const {
      name,
      token: { place },
    } = injection;
    const like = unknownTokens.suggestionFor(injection);
    const hint = (like ? `Did you mean "${like}"? ` : '') + aboutImports;
    const edits = replacingName(files.get(place.file)!, place, name, like);
    return findingAt('unknown-token', place, name, { token: name, hint }, { edits });
  });
}
