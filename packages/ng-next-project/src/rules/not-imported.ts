import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { Exporters } from '../model/exporters.js';
import { codeOf, type Summary } from '../summary/summary.js';
import type { Value } from '../summary/value.js';
import { anyWord } from '../support/wildcard.js';
import { addingImport, specifierOf } from './edits.js';

/** A name that a module hands to AngularJS without importing it. */
export function notImported(model: ScriptModel): Finding[] {
  const { running, evaluator, loading } = model;
  let exporters: Exporters | undefined;
  return running
    .filter(({ isModule, isLibrary }) => isModule && !isLibrary)
    .flatMap((summary) => {
      // The global of some script, such as `moment`, is often made a constant.
      const data = summary.registrations.filter(
        ({ kind }) => kind === 'value' || kind === 'constant',
      );
      const values = partsOf(data.map(({ target }) => target));
      return [...partsOf(handedBy(summary))].flatMap((value) => {
        const global = value.kind === 'global' ? evaluator.resolve(value) : undefined;
        if (global?.kind !== 'global' || !global.isVariable) return [];
        const [name] = global.path;
        exporters ??= new Exporters(model);
        const isValue = values.has(value);
        const exporter = exporters.named(name) ?? (isValue ? undefined : exporters.like(name));
        if (!exporter || exporter.file === summary.file) return [];
        const isDeclared = new RegExp(`declare \\w+ ${anyWord([name]).source}\\b`);
        if (isDeclared.test(codeOf(summary)) || (isValue && loading.isImported(exporter.file)))
          return [];
        const binding = exporter.exports.has(name) ? `{ ${name} }` : name;
        const specifier = specifierOf(exporter.file, summary.file);
        const edits = addingImport(summary, `import ${binding} from '${specifier}';`);
        return findingAt(
          'not-imported',
          global.place,
          name,
          { name, binding, specifier },
          { edits },
        );
      });
    });
}

function handedBy({ registrations, uses, modules }: Summary): Value[] {
  return [
    ...registrations.flatMap(({ name, target }) => [name, target]),
    ...uses.map(({ target }) => target),
    ...modules.flatMap(({ requires, members = [] }) =>
      requires ? [requires, ...members] : members,
    ),
  ];
}

function partsOf(values: Value[]): Set<Value> {
  const parts = new Set(values);
  for (const part of parts) {
    if (part.kind === 'list' && !part.injectable) for (const item of part.items) parts.add(item);
    if (part.kind === 'member') parts.add(part.of);
    if (part.kind === 'element' && part.part === 'spread') parts.add(part.loop.over);
  }
  return parts;
}
