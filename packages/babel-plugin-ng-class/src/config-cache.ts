// Babel and the tools around it ask what a plugin depends on before they name any file. So this
// answers for every config that a build started in the current folder is likely to meet.
import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_NAME, configPlacesFor } from 'ng-next-core';
import { installKey } from './install-cache.js';

export interface CacheApi {
  cache: { invalidate(key: () => string): unknown };
  addExternalDependency(file: string): void;
}

const MOST_DEPTH = 3;
const MOST_FOLDERS = 2000;
const NOT_OURS = /^(\.|node_modules$|bower_components$)/;

const places = new Set<string>();
const searched = new Set<string>();

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Those above it, and those of the packages below it. */
function searchAround(start: string): void {
  if (searched.has(start)) return;
  searched.add(start);
  for (const file of configPlacesFor(start)) places.add(file);
  const queue = [{ folder: start, depth: 0 }];
  for (const { folder, depth } of queue) {
    for (const entry of entriesOf(folder)) {
      const file = path.join(folder, entry.name);
      const hasRoom = depth < MOST_DEPTH && queue.length < MOST_FOLDERS;
      if (entry.name === CONFIG_NAME) places.add(file);
      else if (hasRoom && entry.isDirectory() && !NOT_OURS.test(entry.name))
        queue.push({ folder: file, depth: depth + 1 });
    }
  }
}

function presentConfigs(): string[] {
  searchAround(process.cwd());
  return [...places].filter((file) => fs.existsSync(file)).sort();
}

function keyOf(file: string): string[] {
  try {
    return [path.relative('', file), fs.readFileSync(file, 'utf8')];
  } catch {
    return [];
  }
}

/** Undefined without a config. */
function cacheKey(): string | undefined {
  const configs = presentConfigs();
  return configs.length > 0 ? JSON.stringify(configs.map(keyOf)) : undefined;
}

/** Jest keys its cache by the JSON of Babel's options, which hold `value`. */
export function keyedByConfigs<T extends object>(value: T): T {
  return Object.defineProperty(value, 'toJSON', { value: () => installKey() + (cacheKey() ?? '') });
}

/** For watch modes and babel-loader. It gets no missing file, as that would turn its cache off. */
export function dependOnConfigs(api: CacheApi, babelConfigFolder: string): void {
  for (const file of configPlacesFor(babelConfigFolder)) places.add(file);
  api.cache.invalidate(() => cacheKey() ?? '');
  for (const file of presentConfigs()) api.addExternalDependency(file);
}

export function noteConfig(file: string): void {
  places.add(file);
}
