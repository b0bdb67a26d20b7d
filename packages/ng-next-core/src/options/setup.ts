import path from 'node:path';
import { ConfigFinder, type ConfigSearch } from './config-finder.js';
import { mergeOptions, type PluginOptions, readOptions, type Settings } from './options.js';

/** How a build compiles one file. */
export interface Setup extends ConfigSearch {
  settings: Settings;
  root: string;
}

/** `buildRoot` is the tool's own root. Its config serves the files that have none above them. */
export type SetupFinder = (filename: string | undefined, buildRoot: string) => Setup;

/** Joins a build's own options, which win, with those of each file's config. Throws on bad ones. */
export function createSetupFinder(
  inline: PluginOptions,
  configs = new ConfigFinder(),
): SetupFinder {
  const known = new Map([['{}', readOptions(inline)]]);
  return (filename, buildRoot) => {
    const folders = filename === undefined ? [buildRoot] : [path.dirname(filename), buildRoot];
    const { config, sought } = configs.find(...folders);
    const options = config?.optionsFor(filename ?? buildRoot) ?? {};
    const key = JSON.stringify(options);
    if (!known.has(key)) known.set(key, readOptions(mergeOptions(options, inline)));
    return { settings: known.get(key)!, root: config?.root ?? buildRoot, config, sought };
  };
}
