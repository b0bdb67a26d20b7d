import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';

/** A parameter whose type is the name of two services' classes. */
export function ambiguousType({ injections }: ScriptModel): Finding[] {
  return injections.all.flatMap(({ token: { place, type }, outcome }) =>
    outcome.is === 'ambiguous'
      ? findingAt('ambiguous-type', place, type!, {
          type: type!,
          tokens: outcome.tokens.join(', '),
        })
      : [],
  );
}
