import path from 'node:path';
import { findBuildScripts } from './config/build-scripts.js';
import { type ConfigFiles, problemOf } from './config/config-file.js';

export interface Package {
  folder: string;
  name?: string;
  /** The text of its package.json. */
  manifest: string;
  dependencies: string[];
  /** Those of them that the app may ship. */
  shipped: string[];
  /** The commands of its `scripts`. */
  scripts: string[];
  /** The files that it offers to other packages, as it names them. */
  mains: string[];
  /** The text of its `babel` field. */
  babel?: string;
  /** The patterns of its workspaces, if it is the root of a monorepo. */
  workspaces: string[];
}

interface Manifest {
  name?: string;
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
  scripts?: object;
  workspaces?: string[] | { packages?: string[] };
  [field: string]: unknown;
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

function pnpmWorkspaces(file: string, files: ConfigFiles): string[] {
  const text = files.textOf(file);
  if (!text) return [];
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and seldom needed
  const { parse } = require('yaml') as typeof import('yaml');
  try {
    return textsIn((parse(text) as { packages?: unknown } | null)?.packages);
  } catch (error) {
    files.report(problemOf(file, error));
    return [];
  }
}

/** npm and Yarn list them in package.json; Lerna and pnpm in files of their own. */
function workspacesOf(folder: string, { workspaces }: Manifest, files: ConfigFiles): string[] {
  const lerna = path.join(folder, 'lerna.json');
  return [
    ...textsIn(Array.isArray(workspaces) ? workspaces : workspaces?.packages),
    ...(files.host.isFile(lerna) ? textsIn(files.objectIn(lerna).packages) : []),
    ...pnpmWorkspaces(path.join(folder, 'pnpm-workspace.yaml'), files),
  ];
}

function readPackage(folder: string, files: ConfigFiles): Package | undefined {
  try {
    const manifest = files.textOf(path.join(folder, 'package.json'));
    const fields = JSON.parse(manifest) as Manifest;
    const { name, dependencies, devDependencies, peerDependencies } = fields;
    const isInstalled = folder.includes('node_modules');
    // A package.json that only sets "type" for a build folder is no package.
    if (!name && isInstalled) return undefined;
    return {
      folder,
      name,
      manifest,
      dependencies: Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }),
      shipped: Object.keys({ ...dependencies, ...peerDependencies }),
      scripts: textsIn(fields.scripts),
      mains: textsIn([fields.source, fields.module, fields.main, fields.exports]),
      babel: fields.babel ? JSON.stringify(fields.babel) : undefined,
      workspaces: isInstalled ? [] : workspacesOf(folder, fields, files),
    };
  } catch {
    return undefined;
  }
}

export class Packages {
  private readonly byFolder = new Map<string, Package | undefined>();
  private readonly members = new Map<Package, Package[]>();
  private readonly scripts = new Map<Package, string[]>();

  constructor(private readonly files: ConfigFiles) {}

  /** The nearest package at or above the folder. */
  of(folder: string): Package | undefined {
    if (!this.byFolder.has(folder)) {
      const parent = path.dirname(folder);
      const hasManifest = this.files.host.isFile(path.join(folder, 'package.json'));
      const own = hasManifest ? readPackage(folder, this.files) : undefined;
      this.byFolder.set(folder, own ?? (parent === folder ? undefined : this.of(parent)));
    }
    return this.byFolder.get(folder);
  }

  /** The folder of the file's package, or else the project's. */
  rootOf(file: string): string {
    return this.of(path.dirname(file))?.folder ?? this.files.host.root;
  }

  /** The nearest package, and the roots of the monorepos that it is in. */
  above(folder: string): Package[] {
    const owners: Package[] = [];
    for (let owner = this.of(folder); owner;) {
      if (owners.length === 0 || this.membersOf(owner).includes(owners[0])) owners.push(owner);
      const parent = path.dirname(owner.folder);
      owner = parent === owner.folder ? undefined : this.of(parent);
    }
    return owners;
  }

  /** The packages of a monorepo. */
  membersOf(root: Package): Package[] {
    if (!this.members.has(root)) {
      const patterns = root.workspaces.map(
        (pattern) => `${pattern.replace(/\/$/, '')}/package.json`,
      );
      const manifests = this.files.host.glob(patterns, {
        cwd: root.folder,
        ignore: ['**/node_modules/**'],
      });
      this.members.set(
        root,
        manifests.flatMap((file) => this.of(path.dirname(file)) ?? []),
      );
    }
    return this.members.get(root)!;
  }

  /** The configs of a package's bundler, its task files, and the scripts that its commands run. */
  buildScriptsOf(owner: Package): string[] {
    if (!this.scripts.has(owner))
      this.scripts.set(owner, findBuildScripts(this.files.host, owner.folder, owner.scripts));
    return this.scripts.get(owner)!;
  }
}

/** `@scope/name` for `@scope/name/part`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The name of the package in `node_modules` that has the file. */
export function installedPackageOf(file: string): string | undefined {
  const [, ...inside] = file.replaceAll(path.sep, '/').split('/node_modules/');
  return inside.length > 0 ? packageNameOf(inside.at(-1)!) : undefined;
}
