import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';

/** A class of another library's decorators, which registers only what an @NgModule lists. */
export function notListed({ injections, host }: ScriptModel): Finding[] {
  return injections.all.flatMap(({ name, token: { place }, outcome }) => {
    if (outcome.is !== 'unlisted') return [];
    const token = name.replace(/#\d+$/, '');
    const span = outcome.registration.place;
    const related = [{ span, message: 'It is declared here.' }];
    return findingAt(
      'not-listed',
      place,
      token,
      { token, other: host.displayPlace(span) },
      { related },
    );
  });
}
