import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { replacingName } from './edits.js';

/** A module that looks like the project's own, and is never created. */
export function unknownModule({ doubt, moduleUses, files }: ScriptModel): Finding[] {
  return [...doubt.missingModules.values()].map(({ name, place, span }) => {
    const like = moduleUses.suggestionFor(name);
    const hint = (like ? `Did you mean "${like}"? ` : '') + doubt.hint();
    const edits = span && replacingName(files.get(span.file)!, span, name, like);
    // The call may hold a whole app, so the finding ends with the name.
    const end = span && span.end > place.start && span.end < place.end ? span.end + 1 : place.end;
    return findingAt('unknown-module', { ...place, end }, name, { name, hint }, { edits });
  });
}
