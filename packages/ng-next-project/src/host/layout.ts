import type fs from 'node:fs';
import path from 'node:path';
import { isBuiltFolder } from 'ng-next-core';
import { globSync } from 'tinyglobby';
import { Disk, statOf } from './disk.js';
import { GIT_IGNORE, isInside, isInstalled, relativePath } from './files.js';

export interface GlobOptions {
  cwd: string;
  ignore?: string[];
  caseSensitiveMatch?: boolean;
  /** Leaves out the folders below `cwd` that a tool wrote, such as `dist`. */
  skipsBuilt?: boolean;
}

type Entry = Pick<fs.Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** Which files there are. One that is open in an editor is there, even if it was never saved. */
export class Layout {
  protected readonly disk = new Disk();
  protected readonly unsaved = new Map<string, string>();
  private readonly results = new Map<string, unknown>();

  /** The folders that a search could not open, each with the system's code for why. */
  get closedFolders(): ReadonlyMap<string, string> {
    return this.disk.closedFolders;
  }

  realPath(file: string): string {
    return this.disk.realPath(file);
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
    if (!this.results.has(text)) this.results.set(text, compute());
    return this.results.get(text) as T;
  }

  /** Whether a change, yet to be applied, leaves every answer about the layout as it was. */
  protected keepsLayout(file: string, willBeUnsaved: boolean): boolean {
    const now = statOf(file);
    if (now?.isDirectory() || path.basename(file) === GIT_IGNORE || isInstalled(file)) return false;
    const comesOrGoesInEditor = !now && willBeUnsaved !== this.unsaved.has(file);
    return !comesOrGoesInEditor && !this.disk.isOutdatedAt(file);
  }

  protected forgetLayout(read: ReadonlyMap<string, unknown>): void {
    this.disk.forgetAll(read);
    this.results.clear();
    // A later change has to find the links that lead to it.
    for (const file of read.keys()) this.disk.realPath(file);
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
