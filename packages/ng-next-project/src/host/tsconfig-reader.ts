import path from 'node:path';
import type { PathsMatcher, TsConfigJsonResolved } from 'get-tsconfig';

export interface MergedConfig {
  config: TsConfigJsonResolved;
  /** The paths that `paths` and `baseUrl` make of a specifier. */
  matchPaths: PathsMatcher | null;
}

const READ = /^readFileSync:(.*):utf8$/s;

/**
 * Merges a tsconfig.json with all that it extends, and throws if one is not found. The library asks
 * its cache before the disk, which lets `textOf` supply every file that it reads.
 */
export function mergeTsconfig(file: string, textOf: (file: string) => string): MergedConfig {
  const { createPathsMatcher, parseTsconfig } =
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a project may have no such config
    require('get-tsconfig') as typeof import('get-tsconfig');
  const cache = new Map<string, string>();
  cache.get = (key) => {
    const wanted = READ.exec(key)?.[1];
    return wanted && textOf(path.resolve(wanted));
  };
  const config = parseTsconfig(file, cache);
  return { config, matchPaths: createPathsMatcher({ config, path: file }) };
}
