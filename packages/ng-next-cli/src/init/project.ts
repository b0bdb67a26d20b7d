import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { UsageError } from 'ng-next-project/host';
import { CannotEdit } from './model.js';

export interface Manifest {
  packageManager?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  babel?: object;
}

const LOCK_FILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'package-lock.json': 'npm' };

/** What a folder holds once git, an editor and a package manager have been there. */
const NO_CODE =
  /^(\.(?!babelrc|swcrc).*|node_modules|(package|ng-next\.config)\.json|.*lock.*|pnpm-workspace\.yaml|.*\.(tgz|md)|licen[cs]e.*)$/i;

/** The folder that `init` runs in. */
export class Project {
  readonly names: string[];
  readonly manifest: Manifest;

  constructor(readonly folder: string) {
    this.names = fs.readdirSync(folder).sort();
    this.manifest = this.names.includes('package.json') ? this.readManifest() : {};
  }

  get isEmpty(): boolean {
    return this.names.every((name) => NO_CODE.test(name)) && !this.manifest.babel;
  }

  get packageManager(): string {
    const locked = Object.entries(LOCK_FILES).find(([file]) => this.names.includes(file));
    return this.manifest.packageManager?.split('@')[0] ?? locked?.[1] ?? 'npm';
  }

  rangeOf(name: string): string | undefined {
    return this.manifest.dependencies?.[name] ?? this.manifest.devDependencies?.[name];
  }

  has(...names: string[]): boolean {
    return names.some((name) => this.rangeOf(name) !== undefined);
  }

  /** The installed version, or else the lowest that package.json allows. */
  versionOf(name: string): { major: number; minor: number } | undefined {
    let version = this.rangeOf(name);
    try {
      const load = createRequire(path.join(this.folder, 'package.json'));
      if (version) ({ version } = load(`${name}/package.json`) as { version: string });
    } catch {
      // Nothing is installed yet.
    }
    const parts = /(\d+)(?:\.(\d+))?/.exec(version ?? '');
    return parts ? { major: Number(parts[1]), minor: Number(parts[2] ?? 0) } : undefined;
  }

  /** Refuses a file that would not survive being written back. */
  read(file: string): string {
    const bytes = fs.readFileSync(path.join(this.folder, file));
    if (!isUtf8(bytes) || bytes.includes(0)) throw new CannotEdit('it is not saved as UTF-8');
    return bytes.toString();
  }

  installCommand(packages: string[]): string {
    const verb = this.packageManager === 'npm' ? 'install' : 'add';
    return `${this.packageManager} ${verb} -D ${packages.join(' ')}`;
  }

  ownCommand(words: string): string {
    return `${this.packageManager === 'npm' ? 'npx' : this.packageManager} ng-next ${words}`;
  }

  private readManifest(): Manifest {
    try {
      return { ...(JSON.parse(this.read('package.json').replace(/^\uFEFF/, '')) as Manifest) };
    } catch (error) {
      const reason = (error as Error).message;
      throw new UsageError(`package.json cannot be read: ${reason}. Mend it, and run init again.`);
    }
  }
}
