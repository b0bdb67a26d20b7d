import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { readOrEmpty } from '../host/files.js';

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

/** npm and Yarn list them in package.json; Lerna and pnpm in files of their own. */
function workspacesOf(folder: string, { workspaces }: Manifest): string[] {
  const lerna = /"packages"\s*:\s*\[([^\]]*)/.exec(readOrEmpty(path.join(folder, 'lerna.json')));
  const pnpm = readOrEmpty(path.join(folder, 'pnpm-workspace.yaml')).matchAll(
    /^\s*-\s*["']?([^"'\s]+)/gm,
  );
  return [
    ...textsIn(Array.isArray(workspaces) ? workspaces : workspaces?.packages),
    ...(lerna?.[1].match(/[^\s",]+/g) ?? []),
    ...[...pnpm].map((match) => match[1]),
  ];
}

function readPackage(folder: string): Package | undefined {
  try {
    const manifest = readOrEmpty(path.join(folder, 'package.json'));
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
      workspaces: isInstalled ? [] : workspacesOf(folder, fields),
    };
  } catch {
    return undefined;
  }
}

const cache = new Map<string, Package | undefined>();

/** The nearest package at or above the folder. */
export function packageOf(folder: string): Package | undefined {
  if (!cache.has(folder)) {
    const parent = path.dirname(folder);
    const own = fs.existsSync(path.join(folder, 'package.json')) ? readPackage(folder) : undefined;
    cache.set(folder, own ?? (parent === folder ? undefined : packageOf(parent)));
  }
  return cache.get(folder);
}

/** The nearest package, and the roots of the monorepos that it is in. */
export function packagesAbove(folder: string): Package[] {
  const owners: Package[] = [];
  for (let owner = packageOf(folder); owner;) {
    if (owners.length === 0 || membersOf(owner).includes(owners[0])) owners.push(owner);
    const parent = path.dirname(owner.folder);
    owner = parent === owner.folder ? undefined : packageOf(parent);
  }
  return owners;
}

const members = new WeakMap<Package, Package[]>();

/** The packages of a monorepo. */
export function membersOf(root: Package): Package[] {
  if (!members.has(root)) {
    const patterns = root.workspaces.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`);
    const manifests = globSync(patterns, { cwd: root.folder, ignore: ['**/node_modules/**'] });
    members.set(
      root,
      manifests.flatMap((file) => packageOf(path.resolve(root.folder, file, '..')) ?? []),
    );
  }
  return members.get(root)!;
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
