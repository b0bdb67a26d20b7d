import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import type { Span } from '../support/span.js';
import { addingImport, specifierOf } from './edits.js';

/** A name that is registered in a file, or a package, that the app never loads. */
export function notLoaded(model: ScriptModel): Finding[] {
  const { presence, unloadedPackages, doubt, loading, host, files } = model;
  const report = (place: Span, details: Record<string, string>, source?: Span): Finding =>
    findingAt('not-loaded', place, details.name, details, {
      edits: addingImport(files.get(place.file)!, `import '${details.specifier}';`),
      related: source && [{ span: source, message: 'It is registered here.' }],
    });
  const sure = [...presence.unmet.values()].filter(
    ({ name, isSure }) => isSure && doubt.ofImports(name).length === 0,
  );
  return [
    ...sure.map(({ name, place, source }) => {
      const dropped = loading.droppedImportOf(source.file, place.file);
      const reason = dropped
        ? `the import at ${host.displayPlace(dropped.place)} brings in only types, so the compiler drops it`
        : 'no entry point of this app leads to it';
      const [file, specifier] = [
        host.displayPath(source.file),
        specifierOf(source.file, place.file),
      ];
      return report(place, { name, file, reason, specifier, hint: doubt.hint() }, source);
    }),
    ...unloadedPackages.map(({ module, name, place }) =>
      report(place, {
        name: module,
        file: name,
        reason: 'no file imports that package',
        specifier: name,
        hint: '',
      }),
    ),
  ];
}
