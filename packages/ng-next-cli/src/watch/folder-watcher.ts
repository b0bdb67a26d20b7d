import fs from 'node:fs';
import path from 'node:path';
import { isInside, statOf } from 'ng-next-project/host';
import { realPathOf } from '../disk/real-path.js';

export interface Sighting {
  file: string;
  /** It came or went. A file that an editor replaces by renaming did neither. */
  isNewOrGone: boolean;
  isFolder: boolean;
}

interface Watched {
  watcher: fs.FSWatcher;
  names: Set<string>;
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // The command itself reports a folder that it cannot open.
    return [];
  }
}

/**
 * Watches folders and every folder above them, so that it sees one go and come back. A watcher of
 * the system follows the folder that it was given, and is deaf to a new one of the same name.
 */
export class FolderWatcher {
  private readonly watched = new Map<string, Watched>();
  /** By their targets. */
  private readonly links = new Map<string, Set<string>>();
  private readonly touched = new Set<string>();
  private readonly refusals = new Set<string>();

  constructor(private readonly onEvent: () => void) {}

  /** Adds the folder with all below it, and the folders that its links lead to. */
  addTree(folder: string, enters: (folder: string) => boolean, seen = new Set<string>()): void {
    const real = realPathOf(folder);
    if (real !== folder) this.addLink(folder, real);
    if (seen.has(real)) return;
    seen.add(real);
    this.add(folder);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch {
      return;
    }
    for (const entry of entries) {
      const inner = path.join(folder, entry.name);
      if ((entry.isDirectory() || entry.isSymbolicLink()) && enters(inner))
        this.addTree(inner, enters, seen);
    }
  }

  /** It need not exist yet. */
  add(folder: string): void {
    if (this.watched.has(folder)) return;
    if (path.dirname(folder) !== folder) this.add(path.dirname(folder));
    if (!statOf(folder)?.isDirectory()) return;
    try {
      const watcher = fs.watch(folder, (_, name) => this.note(path.join(folder, name ?? '')));
      watcher.on('error', () => this.note(folder));
      this.watched.set(folder, { watcher, names: new Set(namesIn(folder)) });
    } catch (error) {
      this.tellOf(error as NodeJS.ErrnoException);
    }
  }

  /** What has happened since the last call. Folders that were touched have to be added again. */
  take(): Sighting[] {
    const sightings = [...this.touched].flatMap((file) => this.sightingOf(file) ?? []);
    this.touched.clear();
    for (const { file, isFolder } of sightings) if (isFolder) this.drop(file);
    return sightings;
  }

  close(): void {
    for (const { watcher } of this.watched.values()) watcher.close();
    this.watched.clear();
  }

  private addLink(link: string, target: string): void {
    this.links.set(target, (this.links.get(target) ?? new Set()).add(link));
    this.add(path.dirname(target));
  }

  private note(file: string): void {
    for (const one of [file, ...(this.links.get(file) ?? [])]) this.touched.add(one);
    this.onEvent();
  }

  private sightingOf(file: string): Sighting | undefined {
    const stats = statOf(file);
    const name = path.basename(file);
    const names = this.watched.get(path.dirname(file))?.names;
    const existed = names?.has(name) ?? true;
    if (stats) names?.add(name);
    else names?.delete(name);
    const isFolder = stats?.isDirectory() === true || this.watched.has(file);
    if (!existed && !stats && !isFolder) return undefined;
    return { file, isNewOrGone: existed !== Boolean(stats), isFolder };
  }

  private drop(outer: string): void {
    if (!this.watched.has(outer)) return;
    for (const [folder, { watcher }] of this.watched) {
      if (!isInside(outer, folder)) continue;
      watcher.close();
      this.watched.delete(folder);
    }
  }

  private tellOf({ code = '', message }: NodeJS.ErrnoException): void {
    if (/^(ENOENT|ENOTDIR|EACCES|EPERM)$/.test(code) || this.refusals.has(code)) return;
    this.refusals.add(code);
    console.error(
      `error: some changes will be missed. ${message}\n` +
        "Fix: Raise the system's limit on watched files, or name fewer folders.",
    );
  }
}
