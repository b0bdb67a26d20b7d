import {
  type Bundling,
  bundlingOf,
  mergeOptions,
  OPTION_CHECKS,
  readOptions,
  type Settings,
} from 'ng-next-core';
import { UsageError } from 'ng-next-project/host';
import type { Workspace } from 'ng-next-project/workspace';
import type { PlainStyle } from 'ng-next-transform/internal';
import { displayPath } from '../disk/display-path.js';
import type { CompileOptions } from './options.js';

export interface Setup {
  root: string;
  settings: Settings;
  bundling?: Bundling;
  plain?: PlainStyle;
}

/** Each wins over the one before: the project's config, Babel's or else `--config`, and `--module`. */
export function setupOf(file: string, { builds }: Workspace, flags: CompileOptions): Setup {
  const config = builds.projectConfigs.for(file);
  const named = flags.config === undefined ? undefined : builds.projectConfigs.named(flags.config);
  const compilation = named ? undefined : builds.for(file);
  const babel = compilation?.build?.tool === 'Babel' ? compilation : undefined;
  const inline = Object.entries(babel?.build?.options ?? {}).filter(
    ([key]) => key in OPTION_CHECKS,
  );
  const options = mergeOptions(
    config?.optionsFor(file) ?? {},
    named?.optionsFor(file) ?? Object.fromEntries(inline),
    { module: flags.module, bundleTemplates: flags.bundleTemplates ?? flags.templatesOnly },
  );
  const root = named?.root ?? named?.folder ?? config?.root ?? babel?.root ?? process.cwd();
  const settings = readOptions(options);
  const bundling = bundlingOf({ root, settings, config: named ?? config }, named !== undefined);
  return { root, settings, bundling };
}

/** Call it once all setups are known. The other builds' configs give this command no options. */
export function refuseUnreadConfigs({ problems }: Workspace): void {
  const reasons = problems
    .filter(
      ({ file, mayHoldOptions }) => mayHoldOptions && /babel[^\\/]*$|package\.json$/.test(file),
    )
    .map(({ file, line, column, reason }) => `${displayPath(file)}:${line}:${column} ${reason}`);
  if (reasons.length === 0) return;
  throw new UsageError(
    `Nothing was compiled, because a config that may hold our options cannot be read.\n${reasons.join('\n')}\n` +
      'Fix: Mend it, install what it needs, or name a file of options with --config.',
  );
}
