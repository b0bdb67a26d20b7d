import path from 'node:path';
import { addTo } from 'ng-next-core';
import { type Span, startOf } from '../../../support/span.js';
import type { Survey } from './survey.js';
import type { ImportedName, Mention } from './shared-names.js';
import { hasWord } from './usages.js';

type Import = ImportedName & { importer: string };

/** What other files do with the names that a file exports or makes global. */
export class Sharing {
  private readonly importsOf = new Map<string, Import[]>();
  private readonly globals = new Map<string, Mention[]>();

  constructor(private readonly survey: Survey) {
    for (const [importer, { names }] of survey.traces) {
      const { imports, globals } = names;
      for (const entry of imports) {
        const file = survey.scripts.resolver.resolve(entry.source, importer);
        if (file) addTo(this.importsOf, file, { ...entry, importer });
      }
      for (const [name, mentions] of globals)
        for (const one of mentions) addTo(this.globals, name, one);
    }
  }

  /** In any file but the one given. */
  ofGlobal(name: string, file: string): Mention[] {
    const unparsed = [...this.survey.unparsed].filter(([, text]) => hasWord(text, name));
    return [
      ...(this.globals.get(name) ?? []).filter(({ span }) => span.file !== file),
      ...unparsed.map(([other]): Mention => ({ span: startOf(other), how: 'other' })),
    ];
  }

  /** Through any file that exports it again. */
  ofExport(name: string, file: string, seen = new Set<string>()): Mention[] {
    if (seen.has(`${file} ${name}`)) return [];
    seen.add(`${file} ${name}`);
    return (this.importsOf.get(file) ?? []).flatMap(
      ({ name: imported, mention, exportedAs, importer }) => {
        if (imported !== name && imported !== '*') return [];
        if (exportedAs === '*')
          return name === 'default' ? [] : this.ofExport(name, importer, seen);
        return exportedAs === undefined ? mention : this.ofExport(exportedAs, importer, seen);
      },
    );
  }

  /** Whether the file's imports lead back to `user`, which could then run first. */
  importsBack(file: string, user: string): boolean {
    const { files, resolver } = this.survey.scripts;
    const reached = new Set([file]);
    for (const one of reached) {
      for (const { source, runs } of files.get(one)?.links ?? []) {
        const target = runs && resolver.resolve(source, one);
        if (target) reached.add(target);
      }
    }
    return reached.has(user);
  }

  /** Joined into one script, a function is hoisted above the files before it. Script tags show the order. */
  loadsBefore(file: string, { file: user }: Span): boolean {
    const { loader, resolver, workspace } = this.survey.scripts;
    const pages = new Map<string, (string | undefined)[]>();
    for (const { source, page } of loader.surroundings.scripts()) {
      const folders = [path.dirname(page.file), workspace.packages.rootOf(page.file)];
      addTo(
        pages,
        page.file,
        folders.map((folder) => resolver.fileAt(path.join(folder, source))).find(Boolean),
      );
    }
    const lists = [...pages.values()].filter((list) => list.includes(user));
    return (
      lists.length > 0 && lists.every((list) => list.slice(0, list.indexOf(user)).includes(file))
    );
  }
}
