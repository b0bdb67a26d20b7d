import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { decodeText } from './decode.js';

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
}

/** The only way to a project's files. All paths are absolute. */
export class Host {
  private readonly unsaved = new Map<string, string>();
  private readonly derived = new Map<string, Map<unknown, unknown>>();

  /** `root` is the folder that given paths start from, and that messages show paths from. */
  constructor(readonly root: string) {}

  apply({ file, text }: Change): void {
    if (text === undefined) this.unsaved.delete(file);
    else this.unsaved.set(file, text);
    this.derived.delete(file);
  }

  resolve(given: string): string {
    return path.resolve(this.root, given);
  }

  displayPath(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, '/');
  }

  isFile(file: string): boolean {
    return this.unsaved.has(file) || this.stat(file)?.isFile() === true;
  }

  isFolder(file: string): boolean {
    return this.stat(file)?.isDirectory() === true;
  }

  exists(file: string): boolean {
    return this.isFile(file) || this.isFolder(file);
  }

  sizeOf(file: string): number {
    return this.unsaved.get(file)?.length ?? this.stat(file)?.size ?? 0;
  }

  /** The text of a script, without a byte order mark. Throws if it cannot be read. */
  readScript(file: string): string {
    if (this.unsaved.has(file)) return this.unsaved.get(file)!;
    const bytes = fs.readFileSync(file);
    if (bytes.subarray(0, 4).includes(0))
      throw new Error('it is UTF-16 or binary, and Babel reads UTF-8 only.');
    return decodeText(bytes);
  }

  /** Takes UTF-16 too. Throws if the file cannot be read. */
  readText(file: string): string {
    return this.unsaved.get(file) ?? decodeText(fs.readFileSync(file));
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
    try {
      return fs.readdirSync(folder);
    } catch {
      return [];
    }
  }

  glob(patterns: string[], options: GlobOptions): string[] {
    return globSync(patterns, { ...options, expandDirectories: false }).map((file) =>
      path.resolve(options.cwd, file),
    );
  }

  /** What `compute` makes of one file, kept until that file changes. The function is the key. */
  derive<T>(file: string, compute: (file: string, host: Host) => T): T {
    let results = this.derived.get(file);
    if (!results) this.derived.set(file, (results = new Map()));
    if (!results.has(compute)) results.set(compute, compute(file, this));
    return results.get(compute) as T;
  }

  private stat(file: string): fs.Stats | undefined {
    try {
      return fs.statSync(file, { throwIfNoEntry: false });
    } catch {
      // A part of the path is a file, or may not be read.
      return undefined;
    }
  }
}
