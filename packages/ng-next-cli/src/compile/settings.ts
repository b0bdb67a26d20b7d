import fs from 'node:fs';
import path from 'node:path';
import type { Settings } from 'ng-next-core';
import { readBuildOptions } from 'ng-next-transform/internal';
import { Workspace } from 'ng-next-project/workspace';
import { Host, UsageError } from 'ng-next-project/host';
import type { CompileOptions } from './options.js';

export interface Setup {
  root: string;
  settings: Settings;
}

function readConfig(file: string, overrides: object): Setup {
  try {
    const given = JSON.parse(
      fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''),
    ) as Partial<Setup>;
    readBuildOptions(given);
    const { settings } = readBuildOptions({ ...given, ...overrides });
    return { settings, root: path.resolve(file, '..', given.root ?? '') };
  } catch (error) {
    throw new UsageError(`Cannot use "${file}": ${(error as Error).message}`);
  }
}

/** From `--config`, or else from a Babel config that lists our plugin. `--module` wins over both. */
export function setupFinder({ config, module }: CompileOptions): (file: string) => Setup {
  if (module === '') throw new UsageError('--module needs the name of a module, such as "app".');
  const overrides = module === undefined ? {} : { module };
  if (config) {
    const setup = readConfig(config, overrides);
    return () => setup;
  }
  const defaults = readBuildOptions(overrides);
  const configs = new Workspace(new Host(process.cwd()), { module }).builds;
  return (file) => {
    const compilation = configs.for(file);
    return compilation.build?.tool === 'Babel' ? compilation : defaults;
  };
}
