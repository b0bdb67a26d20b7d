import { createRolldownPlugin } from 'unplugin';
import { withDefault } from './plugin/entry.js';
import { rollupLike } from './plugin/rollup-like.js';
import { createSteps } from './plugin/steps.js';
import { TemplateModules } from './plugin/template-modules.js';
import type { BundlerOptions, RollupPlugin } from './plugin/types.js';

function ngNext(options: BundlerOptions = {}): RollupPlugin {
  const templates = new TemplateModules('commonjs');
  const steps = createSteps('rolldown', options, templates);
  const factory = rollupLike({ tool: 'rolldown', steps, templates });
  return createRolldownPlugin(factory)(undefined) as RollupPlugin;
}

export = withDefault(ngNext);
