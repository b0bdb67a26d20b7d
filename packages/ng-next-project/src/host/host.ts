import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Place } from '../support/finding.js';
import { decodeText, isBuiltFolder } from 'ng-next-core';
import { Disk } from './disk.js';
import { GIT_IGNORE, isInside, relativePath } from './files.js';

/** A file or folder that was edited, added or removed. */
export interface Change {
  file: string;
  /** Unsaved text that stands in for the file. Without it, the disk counts again. */
  text?: string;
}

export interface GlobOptions {
  cwd: string;
  ignore?: string[];
  caseSensitiveMatch?: boolean;
  /** Leaves out the folders below `cwd` that a tool wrote, such as `dist`. */
  skipsBuilt?: boolean;
}

type Entry = Pick<fs.Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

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
export class Host {
  private readonly disk = new Disk();
  private readonly unsaved = new Map<string, string>();
  private readonly derived = new Map<string, Map<unknown, unknown>>();
  private readonly layouts = new Map<string, unknown>();

  /** `root` is the folder that given paths start from, and that messages show paths from. */
  constructor(readonly root: string) {}

  /** The folders that a search could not open, each with the system's code for why. */
  get closedFolders(): ReadonlyMap<string, string> {
    return this.disk.closedFolders;
  }

  /** The files that have been read, or tried, since they last changed. */
  get filesRead(): Iterable<string> {
    return this.derived.keys();
  }

  hasRead(file: string): boolean {
    return this.derived.has(file);
  }

  /** Returns every path that the change touches, and whether files may have come or gone. */
  apply({ file, text }: Change): { files: string[]; isEdit: boolean } {
    const wasFile = this.unsaved.has(file) || (this.derived.has(file) && this.isFile(file));
    const touched = [file, ...this.disk.linksTo(file)];
    if (text === undefined) this.unsaved.delete(file);
    else this.unsaved.set(file, text.replace(/^\uFEFF/, ''));
    for (const one of touched) this.disk.forgetFile(one);
    const isEdit = wasFile && this.isFile(file) && path.basename(file) !== GIT_IGNORE;
    if (!isEdit) {
      touched.push(...[...this.derived.keys()].filter((inner) => isInside(file, inner)));
      this.disk.forgetAll();
      this.layouts.clear();
    }
    for (const one of touched) this.derived.delete(one);
    if (!isEdit) for (const known of this.derived.keys()) this.remember(known);
    return { files: [...new Set(touched)], isEdit };
  }

  resolve(given: string): string {
    return path.resolve(this.root, given);
  }

  realPath(file: string): string {
    return this.disk.realPath(file);
  }

  displayPath(file: string): string {
    return relativePath(this.root, file);
  }

  displayPlace({ file, line, column }: Place): string {
    return `${this.displayPath(file)}:${line}:${column}`;
  }

  isFile(file: string): boolean {
    return this.unsaved.has(file) || this.disk.stat(file)?.isFile() === true;
  }

  isFolder(file: string): boolean {
    return this.disk.stat(file)?.isDirectory() ?? this.unsavedIn(file).length > 0;
  }

  exists(file: string): boolean {
    return this.unsaved.has(file) || this.disk.stat(file) !== undefined || this.isFolder(file);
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

  /** For searching. */
  readOrEmpty(file: string): string {
    try {
      return this.readText(file);
    } catch {
      return '';
    }
  }

  /** The names in a folder, or none if it is a file or closed to us. */
  list(folder: string): string[] {
    return this.entriesOf(folder).map(({ name }) => name);
  }

  /** Sorted. Folders whose names start with a dot are entered only if a pattern names them. */
  glob(patterns: string[], options: GlobOptions): readonly string[] {
    return this.fromLayout(['glob', patterns, options], () => this.search(patterns, options));
  }

  /** What `compute` makes of the names of files, kept until one comes or goes. */
  fromLayout<T>(key: unknown[], compute: () => T): T {
    const text = JSON.stringify(key);
    if (!this.layouts.has(text)) this.layouts.set(text, compute());
    return this.layouts.get(text) as T;
  }

  /** What `compute` makes of one file, kept until that file changes. The function is the key. */
  derive<T>(file: string, compute: (file: string, host: Host) => T): T {
    let results = this.derived.get(file);
    if (!results) {
      this.derived.set(file, (results = new Map()));
      this.remember(file);
    }
    if (!results.has(compute)) results.set(compute, compute(file, this));
    return results.get(compute) as T;
  }

  private search(patterns: string[], { skipsBuilt, ...options }: GlobOptions): string[] {
    const cwd = path.resolve(options.cwd);
    const readdirSync = (given: string): Entry[] => {
      const folder = path.resolve(given);
      const isSkipped =
        skipsBuilt && !isInside(folder, cwd) && isBuiltFolder(folder, (one) => this.list(one));
      return isSkipped ? [] : this.entriesOf(folder);
    };
    const adapter = { readdirSync: readdirSync as unknown as typeof fs.readdirSync };
    return globSync(patterns, { ...options, expandDirectories: false, fs: adapter })
      .map((file) => path.resolve(cwd, file))
      .sort();
  }

  /** To judge a later change, we must know whether the file existed, and what leads to it. */
  private remember(file: string): void {
    this.disk.stat(file);
    this.disk.realPath(file);
  }

  /** A file that is open in an editor is there, even if neither it nor its folder is saved. */
  private entriesOf(folder: string): Entry[] {
    const entries: Entry[] = this.disk.entriesOf(folder);
    const added = this.unsavedIn(folder).flatMap((file) => {
      const [name, ...rest] = relativePath(folder, file).split('/');
      const isFile = rest.length === 0;
      return entries.some((entry) => entry.name === name)
        ? []
        : { name, isFile: () => isFile, isDirectory: () => !isFile, isSymbolicLink: () => false };
    });
    return [...entries, ...new Map(added.map((entry) => [entry.name, entry])).values()];
  }

  private unsavedIn(folder: string): string[] {
    return [...this.unsaved.keys()].filter((file) => file !== folder && isInside(folder, file));
  }
}
