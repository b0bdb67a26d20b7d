import type { UnpluginContext, UnpluginOptions } from 'unplugin';
import type { Context, Steps } from './steps.js';
import { TEMPLATE_SCHEME, type TemplateModules } from './template-modules.js';

interface Module {
  id: string;
  code: string | null;
  meta: Record<string, unknown>;
}

interface Plugin {
  name: string;
  load?: unknown;
}

export interface RollupSetup {
  tool: 'rollup' | 'rolldown' | 'vite';
  steps: Steps;
  templates: TemplateModules;
  /** Vite's server takes each watched path for a module, so it can be given only files. */
  isServer?: boolean;
}

/** With these, Rolldown's `moduleTypes` takes a script for its text or its address. */
const ASSET_TYPE = /^(text|base64|dataurl|binary|asset|copy|empty)$/;

/** `@rollup/plugin-typescript` hands Rollup files that it has compiled from the disk. */
const readsFromDisk = ({ name, load }: Plugin): boolean => name === 'typescript' && Boolean(load);

/** By convention, other plugins leave an id alone that starts with a zero. */
function templateHooks(setup: RollupSetup): object {
  const { templates } = setup;
  return {
    resolveId: {
      order: 'pre',
      filter: { id: new RegExp(`^${TEMPLATE_SCHEME}:`) },
      handler: (source: string) => (templates.has(source) ? `\0${source}` : null),
    },
    load: {
      filter: { id: new RegExp(`${TEMPLATE_SCHEME}:`) },
      async handler(this: Context, id: string) {
        if (!templates.has(id.slice(1))) return null;
        const { code, errors, watched } = await templates.load(id.slice(1));
        const { files, folders, missing } = watched;
        // Only a failed build waits for a file, as each missing one costs a watcher.
        const others = setup.isServer ? [] : [...folders, ...(errors.length > 0 ? missing : [])];
        for (const file of [...files, ...others]) this.addWatchFile(file);
        return errors.length > 0
          ? this.error(errors.join('\n\n'))
          : { code, map: { mappings: '' } };
      },
    },
  };
}

/** Rollup's own hooks, as unplugin has no way to put one before those of earlier plugins. */
function hooksOf({ tool, steps, templates }: RollupSetup): object {
  let hasDiskReader = false;
  return {
    buildStart({ plugins = [] }: { plugins?: Plugin[] }) {
      hasDiskReader = plugins.some(readsFromDisk);
      if (tool === 'rollup')
        templates.requires = plugins.some(({ name }) => name === 'commonjs') ? 'commonjs' : 'none';
      templates.forgetFiles();
    },
    transform: {
      order: 'pre',
      handler(this: Context, code: string, id: string, meta?: { moduleType?: string }) {
        if (!steps.shouldCompile(id) || ASSET_TYPE.test(meta?.moduleType ?? '')) return undefined;
        const missed = hasDiskReader && steps.missed(id, 'reads-from-disk', code);
        if (missed) return this.error(missed);
        const output = steps.compile(this, code, id, true);
        return tool === 'rollup' ? { ...output, meta: { [steps.cacheKey(id)]: true } } : output;
      },
    },
    // Rollup's `cache` may come from another process, whose plugin knew the script's templates.
    shouldTransformCachedModule: ({ id, code, meta }: Module) =>
      (steps.shouldCompile(id) && (!meta[steps.cacheKey(id)] || code?.includes(TEMPLATE_SCHEME))) ||
      null,
    moduleParsed(this: UnpluginContext, { code, id }: Module) {
      if (code && steps.shouldGuard(id)) steps.guard(this, code, id);
    },
  };
}

/** For Rollup, and the tools that take its plugins. `more` adds hooks of that tool. */
export function rollupLike(setup: RollupSetup, more: object = {}): () => UnpluginOptions {
  const hooks = { ...hooksOf(setup), ...templateHooks(setup), ...more };
  return () => ({ name: 'ng-next', enforce: 'pre', [setup.tool]: hooks });
}
