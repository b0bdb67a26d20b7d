import path from 'node:path';
import { describe, plainError } from 'ng-next-core';
import { compile, type Job } from './compile.js';
import { explain } from './messages.js';
import { setupFinder } from './options.js';
import { summaryOf } from './problems.js';
import type { TransformOptions, TransformResult } from './types.js';

export type { SourceMap, TransformOptions, TransformResult, Warning } from './types.js';

/** Compiles one file, and leaves its types in place. Throws all its errors as one. */
export function transform(source: string, options: TransformOptions): TransformResult {
  if (typeof source !== 'string' || typeof options?.filename !== 'string' || !options.filename)
    throw plainError(describe(explain('no-filename')));
  const { filename, ...buildOptions } = options;
  const setup = setupFinder(buildOptions)(filename);
  const job: Job = { ...setup, filename: path.resolve(filename), linkage: 'global' };
  const compiled = compile(source, job);
  const failure = summaryOf(compiled.problems, source, filename);
  if (failure) throw Object.assign(plainError(failure.message), { loc: failure.loc });
  return {
    code: compiled.code,
    map: compiled.createMap(filename),
    warnings: compiled.problems.map(({ code, message, fix, line, column }) => ({
      code,
      message,
      fix,
      line,
      column,
    })),
  };
}
