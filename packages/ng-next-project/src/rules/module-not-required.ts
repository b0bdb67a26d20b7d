import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';

/** A token from a module that the app of its user does not load. */
export function moduleNotRequired({ presence }: ScriptModel): Finding[] {
  return [...presence.missingRequirements.values()].map(({ place, isSure, ...details }) =>
    findingAt(isSure ? 'module-not-loaded' : 'module-not-required', place, details.token, details),
  );
}
