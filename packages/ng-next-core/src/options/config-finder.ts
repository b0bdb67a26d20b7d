import fs from 'node:fs';
import path from 'node:path';
import { explain } from '../diagnostics/diagnostic.js';
import { configError } from './config-error.js';
import { unreadableConfig } from './config-json.js';
import { CONFIG_NAME, ProjectConfig } from './config.js';

export interface ConfigSystem {
  exists(file: string): boolean;
  /** Without a byte order mark. May throw. */
  readText(file: string): string;
}

export const DISK: ConfigSystem = {
  exists: (file) => fs.existsSync(file),
  readText(file) {
    if (!fs.statSync(file).isFile()) throw new Error('it is not a plain file');
    const bytes = fs.readFileSync(file);
    // PowerShell saves as UTF-16.
    return bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
  },
};

export interface ConfigSearch {
  config?: ProjectConfig;
  /** Every place that was tried. A change to any of them may change the result. */
  sought: string[];
}

/** Where a config for the folder could be, the nearest first. */
export function configPlacesFor(folder: string): string[] {
  const places = [path.join(folder, CONFIG_NAME)];
  // This runs for every file of a build, and joining a path costs as much as looking for it.
  for (let inner = folder, outer; (outer = path.dirname(inner)) !== inner; inner = outer)
    places.push(outer + (outer.endsWith(path.sep) ? '' : path.sep) + CONFIG_NAME);
  return places;
}

/** Asks the file system each time, so that it is never stale, but parses a text only once. */
export class ConfigFinder {
  private readonly parsed = new Map<string, ProjectConfig>();

  constructor(private readonly system: ConfigSystem = DISK) {}

  /** The nearest config at or above the first of the folders that has one. Throws a `ConfigError`. */
  find(...folders: string[]): ConfigSearch {
    const sought = new Set<string>();
    for (const file of folders.flatMap((folder) => configPlacesFor(path.resolve(folder)))) {
      if (sought.has(file)) continue;
      sought.add(file);
      if (this.system.exists(file)) return { config: this.read(file), sought: [...sought] };
    }
    return { sought: [...sought] };
  }

  read(file: string): ProjectConfig {
    let text: string;
    try {
      text = this.system.readText(file);
    } catch (error) {
      throw unreadableConfig(file, (error as Error).message);
    }
    if (this.parsed.get(file)?.text !== text) this.parsed.set(file, new ProjectConfig(file, text));
    const config = this.parsed.get(file)!;
    // A misspelt folder would leave its classes in the wrong module.
    const lost = config.sections.find(({ folder }) => !this.system.exists(folder));
    if (!lost) return config;
    const key = lost.prefix.slice(0, -1);
    const folder = key.slice('overrides.'.length);
    throw configError({ ...explain('config-folder', { folder }), ...config.placeOf(key) });
  }
}
