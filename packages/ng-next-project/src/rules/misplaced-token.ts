import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';

/** A token that exists, but not at that time or for that kind of injectable. */
export function misplacedToken({ injections }: ScriptModel): Finding[] {
  return injections.all.flatMap(({ name, token, outcome }) => {
    if (outcome.is !== 'misplaced') return [];
    const details = { token: name, service: name.replace(/Provider$/, '') };
    return findingAt(outcome.why, token.place, name, details);
  });
}
