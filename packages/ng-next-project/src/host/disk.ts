import fs from 'node:fs';
import path from 'node:path';
import { isInside } from './files.js';

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    // A part of the path is a file, or may not be read.
    return undefined;
  }
}

/** A folder's listing tells more than its time, but that of the installed packages is never read. */
function stampOf(file: string, stats: fs.Stats | undefined): string {
  if (stats?.isDirectory() && path.basename(file) !== 'node_modules') return 'folder';
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : '';
}

function followLink(file: string): string {
  try {
    return fs.lstatSync(file).isSymbolicLink() ? fs.realpathSync(file) : file;
  } catch {
    // It does not exist, or the link leads nowhere.
    return file;
  }
}

/** Asks the file system each question once, until it is told of a change. */
export class Disk {
  /** The folders that exist but could not be listed, each with the system's code for why. */
  readonly closedFolders = new Map<string, string>();
  private readonly stats = new Map<string, fs.Stats | undefined>();
  private readonly listings = new Map<string, fs.Dirent[]>();
  private readonly realPaths = new Map<string, string>();

  stat(file: string): fs.Stats | undefined {
    if (!this.stats.has(file)) this.stats.set(file, statOf(file));
    return this.stats.get(file);
  }

  entriesOf(folder: string): fs.Dirent[] {
    let entries = this.listings.get(folder);
    if (entries) return entries;
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (this.stat(folder)?.isDirectory()) this.closedFolders.set(folder, code);
      entries = [];
    }
    this.listings.set(folder, entries);
    return entries;
  }

  /** Of a file that does not exist, the folders that do are followed. */
  realPath(file: string): string {
    let real = this.realPaths.get(file);
    if (real !== undefined) return real;
    const parent = path.dirname(file);
    real =
      parent === file ? file : followLink(path.join(this.realPath(parent), path.basename(file)));
    this.realPaths.set(file, real);
    return real;
  }

  /** The paths, among those asked about, by which links lead to the file or into the folder. */
  linksTo(file: string): string[] {
    const real = this.realPath(file);
    return [...this.realPaths].flatMap(([given, target]) =>
      given !== file && isInside(real, target) && (target === real || given !== target)
        ? given
        : [],
    );
  }

  /** Whether an answer about which files exist no longer holds, on the way to this one. */
  isOutdatedAt(file: string): boolean {
    const parent = path.dirname(file);
    if (parent === file) return false;
    const now = statOf(file);
    const isListed = this.listings.get(parent)?.some(({ name }) => name === path.basename(file));
    if (isListed !== undefined && isListed !== (now !== undefined)) return true;
    if (this.stats.has(file) && this.stats.get(file)?.isFile() !== now?.isFile()) return true;
    return this.isOutdatedAt(parent);
  }

  /** The files and folders about which the file system would now answer otherwise. */
  findChanges(): string[] {
    const edited = [...this.stats].flatMap(([file, before]) =>
      stampOf(file, before) === stampOf(file, statOf(file)) ? [] : file,
    );
    const now = new Disk();
    const cameOrWent = [...this.listings].flatMap(([folder, entries]) => {
      const names = new Set(entries.map(({ name }) => name));
      const added = now.entriesOf(folder).flatMap(({ name }) => (names.delete(name) ? [] : name));
      return [...added, ...names].map((name) => path.join(folder, name));
    });
    return [...edited, ...cameOrWent];
  }

  forgetFile(file: string): void {
    this.stats.delete(file);
  }

  /** How a file was when it was read has to be kept, or a later edit would go unnoticed. */
  forgetAll(read: { has(file: string): boolean }): void {
    for (const file of this.stats.keys()) if (!read.has(file)) this.stats.delete(file);
    for (const cache of [this.listings, this.realPaths, this.closedFolders]) cache.clear();
  }
}
