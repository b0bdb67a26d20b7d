import fs from 'node:fs';
import path from 'node:path';

export interface Package {
  folder: string;
  name?: string;
  /** The text of its package.json. */
  manifest: string;
  dependencies: string[];
}

function readPackage(folder: string): Package | undefined {
  try {
    const manifest = fs
      .readFileSync(path.join(folder, 'package.json'), 'utf8')
      .replace(/^\uFEFF/, '');
    const { dependencies, devDependencies, name } = JSON.parse(manifest) as {
      name?: string;
      dependencies?: object;
      devDependencies?: object;
    };
    // A package.json that only sets "type" for a build folder is no package.
    if (!name && folder.includes('node_modules')) return undefined;
    return {
      folder,
      name,
      manifest,
      dependencies: Object.keys({ ...dependencies, ...devDependencies }),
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
