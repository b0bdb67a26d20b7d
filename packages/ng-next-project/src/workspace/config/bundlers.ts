import path from 'node:path';
import { isRecord } from 'ng-next-core';
import type { Alias } from './aliases.js';
import { isForTests } from './build-scripts.js';
import type { ConfigFile, ConfigFiles } from './config-file.js';

const BUNDLER = /vite|rollup|rolldown|esbuild|webpack|rspack|rsbuild/;

/** What the configs of a package's bundler say about its files. */
export interface Bundling {
  aliases: Alias[];
  /** The paths of the entry points that are written out. */
  entries: string[];
  hasComputedEntries: boolean;
}

export function readBundling(folder: string, scripts: string[], files: ConfigFiles): Bundling {
  const configs = scripts
    .filter((file) => !isForTests(file))
    .filter((file) => BUNDLER.test(path.basename(file) + files.textOf(file)))
    .flatMap((file) => files.read(file) ?? []);
  const entries = configs.flatMap((config) => {
    const bases = config.valuesOf('context', 'root').filter((base) => typeof base === 'string');
    return config
      .valuesOf('entry', 'input', 'entryPoints')
      .flatMap(leavesOf)
      .map((entry) => ({ entry, bases: ['.', ...bases] }));
  });
  return {
    aliases: configs.flatMap((config) => aliasesOf(config, folder)),
    entries: entries.flatMap(({ entry, bases }) =>
      typeof entry === 'string' ? bases.map((base) => path.resolve(folder, base, entry)) : [],
    ),
    hasComputedEntries:
      entries.some(({ entry }) => typeof entry !== 'string' || entry.includes('*')) ||
      configs.some(({ text }) => /\.(entry|input|entryPoints)\b/.test(text)),
  };
}

function leavesOf(value: unknown): unknown[] {
  return typeof value === 'object' && value ? Object.values(value).flatMap(leavesOf) : [value];
}

function aliasesOf(config: ConfigFile, root: string): Alias[] {
  const pairs = config.valuesOf('alias').flatMap((alias): unknown[][] => {
    if (!Array.isArray(alias)) return isRecord(alias) ? Object.entries(alias) : [];
    return alias.filter(isRecord).map(({ find, replacement }) => [find, replacement]);
  });
  const named = pairs.flatMap(([name, given]): Alias[] => {
    if (typeof name !== 'string' || typeof given !== 'string') return [];
    // A target that is no path names a package.
    const bases = /^[\w@]/.test(given) ? ['.', 'node_modules'] : ['.'];
    return bases.flatMap((base) => {
      const target = path.resolve(root, base, given);
      if (name.endsWith('$')) return [{ pattern: name.slice(0, -1), target }];
      return [
        { pattern: name, target },
        { pattern: `${name.replace(/\/$/, '')}/*`, target: path.join(target, '*') },
      ];
    });
  });
  const folders = config
    .valuesOf('modules', 'modulesDirectories')
    .flat()
    .filter((folder) => typeof folder === 'string' && !folder.endsWith('node_modules'))
    .map((folder) => ({ pattern: '*', target: path.resolve(root, folder as string, '*') }));
  return [...named, ...folders];
}
