import { addTo } from 'ng-next-core';
import type { TextEdit } from '../../support/span.js';
import type { Script, Word } from './script.js';
import { editsOfWords } from './word-edits.js';

/** Gathers the edits of a rename. Of two for one place, the first counts. */
export class Edits {
  private readonly plain: TextEdit[] = [];
  private readonly words = new Map<Script, Map<Word, string>>();

  add(...edits: TextEdit[]): void {
    this.plain.push(...edits);
  }

  addWords(script: Script, words: Word[], name: string): void {
    const names = this.words.get(script) ?? new Map<Word, string>();
    this.words.set(script, names);
    for (const word of words) if (!names.has(word)) names.set(word, name);
  }

  /** In the order of their files and places. */
  all(): TextEdit[] {
    const byFile = new Map<string, TextEdit[]>();
    const ofWords = [...this.words].flatMap(([script, names]) => editsOfWords(script, names));
    for (const edit of [...ofWords, ...this.plain]) addTo(byFile, edit.file, edit);
    return [...byFile.values()].flatMap((edits) => {
      let end = -1;
      return edits
        .sort((a, b) => a.start - b.start)
        .filter((edit) => edit.start >= end && (end = edit.end) >= 0);
    });
  }
}
