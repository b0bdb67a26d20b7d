import path from 'node:path';
import {
  type Bundling,
  bundlingOf,
  type ConfigFinder,
  createSetupFinder,
  expect,
  OPTION_CHECKS,
  type PluginOptions,
  readOptions,
  type Settings,
  type Setup,
  shape,
} from 'ng-next-core';
import type { BuildOptions } from './types.js';

type Checks = Parameters<typeof shape>[0];

const BUILD_CHECKS: Checks = {
  ...OPTION_CHECKS,
  root: expect('the path of a folder.', (value) => typeof value === 'string'),
};

function sharedOf(options: BuildOptions): PluginOptions {
  return Object.fromEntries(
    Object.entries(options).filter(([key]) => Object.hasOwn(OPTION_CHECKS, key)),
  );
}

function checkedRoot(options: BuildOptions, more: Checks): string {
  shape({ ...BUILD_CHECKS, ...more })(options, '');
  return path.resolve(options.root ?? '');
}

/** Throws on a bad option. `more` checks those that the caller reads itself. */
export function readBuildOptions(
  options: BuildOptions,
  more: Checks = {},
): { root: string; settings: Settings } {
  return { root: checkedRoot(options, more), settings: readOptions(sharedOf(options)) };
}

/** Joins the options with each file's config. The function throws if that config is wrong. */
export function setupFinder(
  options: BuildOptions,
  more: Checks = {},
  configs?: ConfigFinder,
): (filename: string) => Setup & { bundling?: Bundling } {
  const root = checkedRoot(options, more);
  const setupOf = createSetupFinder(sharedOf(options), configs);
  const isRootSet = options.root !== undefined;
  return (filename) => {
    const setup = { ...setupOf(filename, root), ...(isRootSet && { root }) };
    return { ...setup, bundling: bundlingOf(setup, isRootSet) };
  };
}
