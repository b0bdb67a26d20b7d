import { createRequire } from 'node:module';
import path from 'node:path';
import { createVitePlugin } from 'unplugin';
import { withDefault } from './plugin/entry.js';
import { rollupLike, type RollupSetup } from './plugin/rollup-like.js';
import { createSteps } from './plugin/steps.js';
import { TemplateModules } from './plugin/template-modules.js';
import type { BundlerOptions, RollupPlugin } from './plugin/types.js';
import {
  guardServer,
  keyVitestCache,
  type Server,
  type Vitest,
  watchFiles,
} from './plugin/vite-server.js';

interface ResolvedConfig {
  command: string;
  root: string;
  cacheDir: string;
  build: { outDir: string };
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

function configure(
  { command, root, cacheDir, build, plugins }: ResolvedConfig,
  setup: RollupSetup,
): void {
  // Vite bundles packages ahead into `deps`, `deps_ssr` and the like.
  const bundledAhead = path.resolve(cacheDir, 'deps');
  setup.steps.leaveAlone((file) => path.resolve(file).startsWith(bundledAhead));
  setup.isServer = command === 'serve';
  setup.templates.requires = setup.isServer ? 'none' : 'commonjs';
  setup.templates.outDir = path.resolve(root, build.outDir);
  if (setup.isServer) guardServer(plugins, setup.steps);
}

function ngNext(options: BundlerOptions = {}): RollupPlugin {
  const templates = new TemplateModules('none');
  const setup: RollupSetup = {
    tool: 'vite',
    steps: createSteps('vite', options, templates),
    templates,
  };
  const factory = rollupLike(setup, {
    config,
    configResolved: (resolved: ResolvedConfig) => configure(resolved, setup),
    configureServer: (server: Server) => watchFiles(server, setup),
    configureVitest: (vitest: Vitest) => keyVitestCache(vitest, setup),
  });
  return createVitePlugin(factory)(undefined) as RollupPlugin;
}

export = withDefault(ngNext);
