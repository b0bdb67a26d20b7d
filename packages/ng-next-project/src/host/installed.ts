// What the project has installed is found, and sometimes run, through Node's own means.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as Babel from '@babel/core';
import { EXTENSIONS } from './files.js';

export { isBuiltin } from 'node:module';

/** Finds the file that a bundler takes for an installed package. It keeps what it has seen. */
export function createPackageResolver(): (specifier: string, folder: string) => string | undefined {
  let resolver: import('enhanced-resolve').Resolver | undefined;
  return (specifier, folder) => {
    const { CachedInputFileSystem, ResolverFactory } =
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and often not needed
      require('enhanced-resolve') as typeof import('enhanced-resolve');
    resolver ??= ResolverFactory.createResolver({
      fileSystem: new CachedInputFileSystem(fs, Infinity),
      useSyncFileSystemCalls: true,
      extensions: EXTENSIONS,
      conditionNames: ['import', 'require', 'browser'],
      mainFields: ['module', 'main'],
    });
    try {
      return resolver.resolveSync({}, folder, specifier) || undefined;
    } catch {
      // Not installed, or a bundler's alias.
      return undefined;
    }
  };
}

/** Node runs a config in JavaScript once, unless it is made to forget it. */
export function forgetModule(file: string): void {
  delete createRequire(file).cache[file];
}

/** Babel reads its configs by itself. */
export function loadBabel(): typeof Babel & { loadOptionsSync(options: object): unknown } {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and often not needed
  return require('@babel/core') as ReturnType<typeof loadBabel>;
}
