import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { isEntry } from '../model/registry.js';

export function registeredTwice({
  registry,
  loading,
  apps,
  evaluator,
  host,
}: ScriptModel): Finding[] {
  return [...registry.byToken, ...registry.controllers].flatMap(([token, all]) => {
    if (all.length < 2 || token.includes('*')) return [];
    // Directives of one name add up, and replacing a library's service is a choice.
    const [first, ...others] = all
      .filter(isEntry)
      .filter(
        ({ kind, registration }) =>
          kind !== 'directive' &&
          registration.module &&
          !registration.isListed &&
          loading.alwaysRuns(registration),
      );
    return others.flatMap(({ kind, registration, module, place }) => {
      const name = evaluator.text(registration.name);
      const isTogether =
        module === first.module ||
        apps.listing(module ?? '').some((app) => app.modules.has(first.module ?? ''));
      if (name === undefined || !isTogether || registration === first.registration) return [];
      if (!loading.meet(place.file, first.place.file)) return [];
      const related = [{ span: first.place, message: 'It is also registered here.' }];
      const details = { kind, name, other: host.displayPlace(first.place) };
      return findingAt('registered-twice', place, name, details, { related });
    });
  });
}
