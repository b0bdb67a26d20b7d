import path from 'node:path';
import { nearest } from 'ng-next-core';
import type { Summary } from '../summary/summary.js';
import { lettersOf, wordsOf } from '../support/spelling.js';
import type { Linked } from './linked.js';

interface DefaultExport {
  summary: Summary;
  stem: string;
  /** Those of its file's name, its own name, and the name of the module that it is. */
  words: Set<string>;
  isImported: boolean;
}

/** Finds the file that a name was meant to be imported from. */
export class Exporters {
  private readonly byName = new Map<string | undefined, Summary>();
  private readonly defaults: DefaultExport[] = [];

  constructor({ loader, evaluator, loading, modules }: Linked) {
    const own = [...loader.files.values()].filter(({ isLibrary }) => !isLibrary);
    for (const { file, links } of own) {
      for (const { source, defaultName } of links.filter((link) => link.defaultName)) {
        const exporter = loader.files.get(loader.resolver.inProject(source, file) ?? '');
        if (exporter?.isLibrary === false) this.byName.set(defaultName, exporter);
      }
    }
    for (const summary of own) {
      const isImported = loading.isImported(summary.file);
      const value = summary.exports.get('default');
      const label = summary.defaultName ?? evaluator.injectable(value)?.label;
      // A file that nothing imports is the likelier one.
      for (const name of [...summary.exports.keys(), label])
        if (!isImported || !this.byName.has(name)) this.byName.set(name, summary);
      if (!value) continue;
      const stem = path.parse(summary.file.replace(/[\\/]index\.\w+$/, '.js')).name;
      const words = new Set(wordsOf([stem, label, modules.nameOf(value)].join(' ')));
      this.defaults.push({ summary, stem: lettersOf(stem), words, isImported });
    }
  }

  /** It exports the name, or others import it under that name. */
  named(name: string): Summary | undefined {
    return this.byName.get(name);
  }

  /** A default export may go by any name, so it is told by the words that describe it. */
  like(name: string): Summary | undefined {
    const [words, letters] = [wordsOf(name), lettersOf(name)];
    const unused = this.defaults.filter(({ isImported }) => !isImported);
    const [best] = (words.length > 1 ? this.defaults : unused)
      .filter((entry) => words.every((word) => entry.words.has(word)))
      .sort((a, b) => Number(a.isImported) - Number(b.isImported) || a.words.size - b.words.size);
    if (best) return best.summary;
    const stems = unused.map(({ stem }) => stem);
    const near = stems.includes(letters) ? letters : nearest(letters, stems, letters.length / 3);
    return unused.find(({ stem }) => stem === near)?.summary;
  }
}
