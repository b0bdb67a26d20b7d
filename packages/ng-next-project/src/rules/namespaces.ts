import type { Findings } from '../messages/findings.js';
import type { Linked } from '../model/linked.js';

/** Babel compiles each file alone, so it cannot know that a name is a namespace's export. */
export function checkNamespaces({ running, loader }: Linked, findings: Findings): void {
  const homes = new Map<string, string>();
  for (const { file, globals } of running) for (const name of globals.keys()) homes.set(name, file);
  for (const { path, namespaces, place } of running.flatMap(({ freeNames }) => freeNames)) {
    const [name] = path;
    const namespace = namespaces.find((entry) => homes.has(`${entry}.${name}`));
    const file = namespace && homes.get(`${namespace}.${name}`)!;
    if (file && file !== place.file && !homes.has(name))
      findings.add('split-namespace', place, {
        name,
        namespace,
        file: loader.host.displayPath(file),
      });
  }
}
