// thread-loader sends the loaders that run before it to a worker as JSON, which unplugin's are not.
import type { WebpackCompiler } from 'unplugin';
import type { BundlerOptions } from './types.js';
import { isRunAsCode } from './webpack-modules.js';

const THREAD_LOADER = /[\\/]thread-loader[\\/]/;

/** Wherever thread-loader is used, replaces the loader of this name by one that it can send. */
export function fitThreadLoader(
  compiler: WebpackCompiler,
  name: string,
  options: BundlerOptions,
): void {
  const loader = require.resolve('./worker-loader.js');
  compiler.hooks.compilation.tap(name, (compilation) => {
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    hooks.beforeLoaders.tap(name, (loaders, { type }) => {
      const ours = loaders.findIndex(({ ident }) => ident === name);
      const paths = loaders.map((other) => other.loader);
      if (ours < 0 || !paths.some((other) => THREAD_LOADER.test(other))) return;
      if (isRunAsCode(type, paths)) loaders[ours] = { ...loaders[ours], loader, options };
      else loaders.splice(ours, 1);
    });
  });
}
