import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';

export function moduleCreatedTwice({ modules, loading, host }: ScriptModel): Finding[] {
  return [...modules.creations].flatMap(([name, calls]) => {
    const [first, ...others] = calls.filter((call) => loading.alwaysRuns(call));
    return others
      .filter(({ place }) => loading.meet(place.file, first.place.file))
      .map(({ place }) => {
        const related = [{ span: first.place, message: 'It is also created here.' }];
        const details = { name, other: host.displayPlace(first.place) };
        return findingAt('module-created-twice', place, name, details, { related });
      });
  });
}
