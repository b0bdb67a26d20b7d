// What Vite's development server and Vitest need beyond a build.
import path from 'node:path';
import { CONFIG_NAME, isStatic } from 'ng-next-core';
import type { UnpluginContext } from 'unplugin';
import type { RollupSetup } from './rollup-like.js';
import type { Steps } from './steps.js';
import { TEMPLATE_SCHEME } from './template-modules.js';
import type { RollupPlugin } from './types.js';

interface Graph {
  idToModuleMap: Map<string, object>;
  invalidateModule(module: object): void;
}

export interface Server {
  watcher: { on(event: 'all', listener: (event: string, file: string) => void): void };
  ws: { send(message: { type: 'full-reload' }): void };
  moduleGraph: Graph;
  /** Since Vite 6. */
  environments?: Record<string, { moduleGraph: Graph }>;
}

export interface Vitest {
  experimental_defineCacheKeyGenerator?(
    keyOf: (module: { id: string; sourceCode: string }) => string | false | undefined,
  ): void;
}

/**
 * The development server calls no `moduleParsed`. This step comes after every compiler, and
 * before Vite turns the imports into addresses.
 */
export function guardServer(plugins: RollupPlugin[], steps: Steps): void {
  const position = plugins.findIndex(({ name }) => name === 'vite:import-analysis');
  if (position < 0) return;
  const guard = {
    name: 'ng-next-guard',
    transform(this: UnpluginContext, code: string, id: string): void {
      if (steps.shouldGuard(id)) steps.guard(this, code, id);
    },
  };
  plugins.splice(position, 0, guard);
}

/** Vite follows edits to the files that a module has read, but not files that come and go. */
export function watchFiles(server: Server, { steps, templates }: RollupSetup): void {
  server.watcher.on('all', (event, file) => {
    const isConfig = path.basename(file) === CONFIG_NAME;
    if (!isConfig && !(templates.isUsed && isStatic(file))) return;
    templates.forgetFiles();
    const isOutdated = (id: string): boolean =>
      // The key of a relative URL depends on whether its file lies beside the script.
      id.includes(TEMPLATE_SCHEME) || (steps.shouldCompile(id) && (isConfig || event !== 'change'));
    for (const { moduleGraph } of Object.values(server.environments ?? { server }))
      for (const [id, module] of moduleGraph.idToModuleMap)
        if (isOutdated(id)) moduleGraph.invalidateModule(module);
    server.ws.send({ type: 'full-reload' });
  });
}

/** Vitest can keep compiled modules on the disk, under a key that knows nothing of ours. */
export function keyVitestCache(vitest: Vitest, { steps }: RollupSetup): void {
  vitest.experimental_defineCacheKeyGenerator?.(({ id, sourceCode }) => {
    if (id.includes(TEMPLATE_SCHEME)) return false;
    if (!steps.shouldCompile(id)) return undefined;
    return !steps.mayAskForTemplates(sourceCode, id) && steps.cacheKey(id);
  });
}
