import type { UnpluginContext, UnpluginOptions } from 'unplugin';
import type { Context, Steps } from './steps.js';

interface Module {
  id: string;
  code: string | null;
  meta: Record<string, unknown>;
}

interface Plugin {
  name: string;
  load?: unknown;
}

/** With these, Rolldown's `moduleTypes` takes a script for its text or its address. */
const ASSET_TYPE = /^(text|base64|dataurl|binary|asset|copy|empty)$/;

/** `@rollup/plugin-typescript` hands Rollup files that it has compiled from the disk. */
const readsFromDisk = ({ name, load }: Plugin): boolean => name === 'typescript' && Boolean(load);

/** Rollup's own hooks, as unplugin has no way to put one before those of earlier plugins. */
function hooksOf(steps: Steps): object {
  let hasDiskReader = false;
  return {
    buildStart({ plugins = [] }: { plugins?: Plugin[] }) {
      hasDiskReader = plugins.some(readsFromDisk);
    },
    transform: {
      order: 'pre',
      handler(this: Context, code: string, id: string, meta?: { moduleType?: string }) {
        if (!steps.shouldCompile(id) || ASSET_TYPE.test(meta?.moduleType ?? '')) return undefined;
        const missed = hasDiskReader && steps.missed(id, 'reads-from-disk', code);
        if (missed) return this.error(missed);
        return { ...steps.compile(this, code, id, true), meta: { [steps.cacheKey()]: true } };
      },
    },
    // Rollup's `cache` would otherwise keep what another version or other options gave.
    shouldTransformCachedModule: ({ id, meta }: Module) =>
      (steps.shouldCompile(id) && !meta[steps.cacheKey()]) || null,
    moduleParsed(this: UnpluginContext, { code, id }: Module) {
      if (code && steps.shouldGuard(id)) steps.guard(this, code, id);
    },
  };
}

/** For Rollup, and the tools that take its plugins. `more` adds hooks of that tool. */
export function rollupLike(
  tool: 'rollup' | 'rolldown' | 'vite',
  steps: Steps,
  more: object = {},
): () => UnpluginOptions {
  return () => ({ name: 'ng-next', enforce: 'pre', [tool]: { ...hooksOf(steps), ...more } });
}
