import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from 'ng-next-core';
import type { Place } from '../support/finding.js';
import { isInside, relativePath } from './files.js';
import { Layout } from './layout.js';

/** A file or folder that was edited, added or removed. */
export interface Change {
  file: string;
  /** Unsaved text that stands in for the file. Without it, the disk counts again. */
  text?: string;
}

interface Content {
  text: string;
  /** It is UTF-16 or binary. */
  hasZeros: boolean;
}

function readContent(file: string, host: Host): Content {
  // Reading a pipe or a device would never end.
  if (host.exists(file) && !host.isFile(file)) throw new Error('it is not a plain file.');
  const bytes = fs.readFileSync(file);
  return { text: decodeText(bytes), hasZeros: bytes.subarray(0, 4).includes(0) };
}

/** The only way to a project's files. All paths are absolute. Answers are kept until a change. */
export class Host extends Layout {
  private readonly derived = new Map<string, Map<unknown, unknown>>();

  /** `root` is the folder that given paths start from, and that messages show paths from. */
  constructor(readonly root: string) {
    super();
  }

  /** The files that have been read, or tried, since they last changed. */
  get filesRead(): Iterable<string> {
    return this.derived.keys();
  }

  hasRead(file: string): boolean {
    return this.derived.has(file);
  }

  /** Returns the paths whose content may have changed, and whether the same files are there. */
  apply({ file, text }: Change): { files: string[]; isEdit: boolean } {
    const links = this.disk.linksTo(file);
    const isEdit = this.keepsLayout(file, text !== undefined);
    const before = isEdit && links.length === 0 ? this.knownText(file) : undefined;
    const kept = this.derived.get(file);
    const inner = isEdit ? [] : [...this.derived.keys()].filter((one) => isInside(file, one));
    const files = [...new Set([file, ...links, ...inner])];
    if (text === undefined) this.unsaved.delete(file);
    else this.unsaved.set(file, text.replace(/^\uFEFF/, ''));
    for (const one of files) {
      this.disk.forgetFile(one);
      this.derived.delete(one);
    }
    if (!isEdit) this.forgetLayout(this.derived);
    if (!before || before !== this.readOrEmpty(file)) return { files, isEdit };
    // Opening, saving or touching a file changes nothing of what was made of it.
    kept?.delete(readContent);
    for (const [compute, result] of kept ?? []) this.resultsOf(file).set(compute, result);
    return { files: [], isEdit };
  }

  /** What has changed on the disk since it was read. For when nothing reports changes. */
  findChanges(): string[] {
    return this.disk.findChanges();
  }

  resolve(given: string): string {
    return path.resolve(this.root, given);
  }

  displayPath(file: string): string {
    return relativePath(this.root, file);
  }

  displayPlace({ file, line, column }: Place): string {
    return `${this.displayPath(file)}:${line}:${column}`;
  }

  sizeOf(file: string): number {
    return this.unsaved.get(file)?.length ?? this.disk.stat(file)?.size ?? 0;
  }

  /** The text of a script, without a byte order mark. Throws if it cannot be read. */
  readScript(file: string): string {
    if (!this.unsaved.has(file) && this.derive(file, readContent).hasZeros)
      throw new Error('it is UTF-16 or binary, and Babel reads UTF-8 only.');
    return this.readText(file);
  }

  /** Takes UTF-16 too. Throws if the file cannot be read. */
  readText(file: string): string {
    return this.unsaved.get(file) ?? this.derive(file, readContent).text;
  }

  /** The text that was last given out, without reading anything. */
  knownText(file: string): string | undefined {
    const content = this.derived.get(file)?.get(readContent) as Content | undefined;
    return this.unsaved.get(file) ?? (content?.hasZeros ? undefined : content?.text);
  }

  unsavedTextOf(file: string): string | undefined {
    return this.unsaved.get(file);
  }

  /** For searching. */
  readOrEmpty(file: string): string {
    try {
      return this.readText(file);
    } catch {
      return '';
    }
  }

  /** What `compute` makes of one file, kept until that file changes. The function is the key. */
  derive<T>(file: string, compute: (file: string, host: Host) => T): T {
    const results = this.resultsOf(file);
    if (!results.has(compute)) results.set(compute, compute(file, this));
    return results.get(compute) as T;
  }

  private resultsOf(file: string): Map<unknown, unknown> {
    if (!this.derived.has(file)) {
      this.derived.set(file, new Map());
      // To judge a later change, we must know how the file was, and what leads to it.
      this.disk.stat(file);
      this.disk.realPath(file);
    }
    return this.derived.get(file)!;
  }
}
