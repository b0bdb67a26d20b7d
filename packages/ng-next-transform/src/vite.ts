import { createRequire } from 'node:module';
import path from 'node:path';
import { createVitePlugin, type UnpluginContext } from 'unplugin';
import { withDefault } from './plugin/entry.js';
import { rollupLike } from './plugin/rollup-like.js';
import { createSteps, type Steps } from './plugin/steps.js';
import type { BundlerOptions, RollupPlugin } from './plugin/types.js';

interface ResolvedConfig {
  command: string;
  cacheDir: string;
  plugins: RollupPlugin[];
}

function isRuntimeInstalled(root: string): boolean {
  try {
    return Boolean(createRequire(path.resolve(root, 'index.html')).resolve('ng-next'));
  } catch {
    return false;
  }
}

/** Vite's scan reads files uncompiled. An import that it meets only later reloads the page. */
function config({ root = '' }: { root?: string }): object | undefined {
  return isRuntimeInstalled(root) ? { optimizeDeps: { include: ['ng-next'] } } : undefined;
}

/**
 * The development server calls no `moduleParsed`. This step comes after every compiler, and
 * before Vite turns the imports into addresses.
 */
function guardServer({ command, plugins }: ResolvedConfig, steps: Steps): void {
  const position = plugins.findIndex(({ name }) => name === 'vite:import-analysis');
  if (command !== 'serve' || position < 0) return;
  const guard = {
    name: 'ng-next-guard',
    transform(this: UnpluginContext, code: string, id: string): void {
      if (steps.shouldGuard(id)) steps.guard(this, code, id);
    },
  };
  plugins.splice(position, 0, guard);
}

function ngNext(options: BundlerOptions = {}): RollupPlugin {
  const steps = createSteps('vite', options);
  const configResolved = (resolved: ResolvedConfig): void => {
    // Vite bundles packages ahead into `deps`, `deps_ssr` and the like.
    const bundledAhead = path.resolve(resolved.cacheDir, 'deps');
    steps.leaveAlone((file) => path.resolve(file).startsWith(bundledAhead));
    guardServer(resolved, steps);
  };
  const factory = rollupLike('vite', steps, { config, configResolved });
  return createVitePlugin(factory)(undefined) as RollupPlugin;
}

export = withDefault(ngNext);
