import type { FileFacts, Ref } from '../summary/model.js';
import type { Findings } from '../messages/findings.js';
import { Exporters } from '../model/exporters.js';
import type { Linked } from '../model/linked.js';
import { globalOf } from '../model/linker.js';
import { anyWord } from '../support/wildcard.js';
import { specifierOf } from './presence.js';

/** Reports a name that a module hands to AngularJS without importing it. */
export function checkImported(linked: Linked, findings: Findings): void {
  const { running, linker, search, loading } = linked;
  let exporters: Exporters | undefined;
  for (const facts of running.filter(({ isModule, isLibrary }) => isModule && !isLibrary)) {
    // The global of some script, such as `moment`, is often made a constant.
    const values = facts.registrations.flatMap(({ kind, target }) =>
      kind === 'value' || kind === 'constant' ? partsOf(target) : [],
    );
    for (const ref of handedBy(facts)) {
      const global = globalOf(ref) && globalOf(linker.resolve(ref));
      if (!global?.isVariable) continue;
      const [name] = global.path;
      exporters ??= new Exporters(linked);
      const isValue = values.includes(ref);
      const exporter = exporters.named(name) ?? (isValue ? undefined : exporters.like(name));
      if (!exporter || exporter.file === facts.file) continue;
      const isDeclared = new RegExp(`declare \\w+ ${anyWord([name]).source}\\b`);
      if (isDeclared.test(search.textOf(facts.file))) continue;
      if (isValue && loading.isImported(exporter.file)) continue;
      findings.add('not-imported', global.place, {
        name,
        binding: exporter.exports.has(name) ? `{ ${name} }` : name,
        specifier: specifierOf(exporter.file, facts.file),
      });
    }
  }
}

function handedBy({ registrations, uses, modules }: FileFacts): Ref[] {
  return [
    ...registrations.flatMap(({ name, target }) => [name, target]),
    ...uses.map(({ target }) => target),
    ...modules.flatMap(({ requires, members = [] }) => [requires, ...members]),
  ].flatMap(partsOf);
}

function partsOf(ref: Ref | undefined): Ref[] {
  if (ref?.kind === 'list') return ref.items.flatMap(partsOf);
  return ref?.kind === 'member' ? partsOf(ref.of) : ref ? [ref] : [];
}
