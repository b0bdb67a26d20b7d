import { WEBPACK_LINK } from 'ng-next-core';
import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import { createSteps, type Output } from './steps.js';
import { fitThreadLoader } from './thread-loader.js';
import {
  answerRereads,
  completeSourceMap,
  type LoaderContext,
  spoilsSourceMaps,
} from './ts-loader.js';
import type { BundlerOptions } from './types.js';
import { keyCaches } from './webpack-caches.js';
import { isRunAsCode } from './webpack-modules.js';

interface Native {
  loaderContext: LoaderContext;
  inputSourceMap?: unknown;
}

const nativeOf = (context: UnpluginBuildContext): Native =>
  context.getNativeBuildContext!() as Native;

const isCode = ({ _module, loaders = [] }: LoaderContext): boolean =>
  isRunAsCode(
    _module?.type,
    loaders.map(({ path }) => path),
  );

/** For webpack and Rspack: one loader before all others, and one after them. */
export function webpackLike(
  tool: 'webpack' | 'rspack',
  options: BundlerOptions,
): () => UnpluginOptions[] {
  const steps = createSteps(tool, options, WEBPACK_LINK);
  // The name is all that tells two instances apart.
  const name = steps.cacheKey();
  const outputs = new WeakMap<LoaderContext, Output>();
  return () => [
    {
      name,
      enforce: 'pre',
      webpack(compiler) {
        keyCaches(compiler.options as object, name);
        fitThreadLoader(compiler, name, options);
      },
      rspack: (compiler) => keyCaches(compiler.options as object, name),
      transformInclude: steps.shouldCompile,
      transform(code, id) {
        const { loaderContext } = nativeOf(this);
        if (!isCode(loaderContext)) return undefined;
        answerRereads(loaderContext);
        const addMissingFile = (file: string): void => loaderContext.addMissingDependency?.(file);
        const output = steps.compile(
          { ...this, addMissingFile },
          code,
          id,
          loaderContext.sourceMap !== false,
        );
        if (output) outputs.set(loaderContext, output);
        return output && spoilsSourceMaps(loaderContext) ? { code: output.code } : output;
      },
    },
    {
      name: `${name}-guard`,
      enforce: 'post',
      transformInclude: (id) => steps.shouldGuard(id) || steps.shouldCompile(id),
      transform(code, id) {
        const { loaderContext, inputSourceMap } = nativeOf(this);
        const output = outputs.get(loaderContext);
        if (output) completeSourceMap(inputSourceMap, output);
        if (isCode(loaderContext)) steps.guard(this, code, id);
      },
    },
  ];
}
