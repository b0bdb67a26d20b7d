// A plain webpack loader that does the plugin's work. thread-loader.ts says when it is used.
import { WEBPACK_LINK } from 'ng-next-core';
import { createSteps, textOf } from './steps.js';
import type { BundlerOptions } from './types.js';

interface LoaderContext {
  resource: string;
  sourceMap?: boolean;
  getOptions(): BundlerOptions;
  addDependency(file: string): void;
  addMissingDependency?(file: string): void;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object): void;
}

function workerLoader(this: LoaderContext, source: string, map?: object): void {
  const output = createSteps('webpack', this.getOptions(), WEBPACK_LINK).compile(
    {
      addWatchFile: (file) => this.addDependency(file),
      addMissingFile: (file) => this.addMissingDependency?.(file),
      warn: (problem) => this.emitWarning(new Error(textOf(problem))),
      error: (problem) => {
        throw new Error(textOf(problem));
      },
    },
    source,
    this.resource,
    this.sourceMap !== false,
  );
  this.callback(null, output?.code ?? source, output ? output.map : map);
}

export = workerLoader;
