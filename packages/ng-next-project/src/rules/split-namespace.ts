import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';

/** Babel compiles each file alone, so it cannot know that a name is a namespace's export. */
export function splitNamespace({ running, host }: ScriptModel): Finding[] {
  const homes = new Map<string, string>();
  for (const { file, globals } of running) for (const name of globals.keys()) homes.set(name, file);
  return running
    .flatMap(({ freeNames }) => freeNames)
    .flatMap(({ path: [name], namespaces, place }) => {
      const namespace = namespaces.find((entry) => homes.has(`${entry}.${name}`));
      const file = namespace && homes.get(`${namespace}.${name}`)!;
      if (!file || file === place.file || homes.has(name)) return [];
      return findingAt('split-namespace', place, name, {
        name,
        namespace,
        file: host.displayPath(file),
      });
    });
}
