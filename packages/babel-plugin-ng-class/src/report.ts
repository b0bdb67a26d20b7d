import type { BabelFile } from '@babel/core';
import type * as t from '@babel/types';
import {
  type Analysis,
  describe,
  type Diagnostic,
  explainFailure,
  plainError,
  toMetadata,
} from 'ng-next-core';
import type { Problem } from './typescript/catalogue.js';

function framed(diagnostic: Problem, file: BabelFile): string {
  const start = diagnostic.node.loc?.start;
  const place = start ? `(${start.line}:${start.column + 1}) ` : '';
  const framer = file as unknown as { buildCodeFrameError(node: t.Node, message: string): Error };
  return framer.buildCodeFrameError(diagnostic.node, place + describe(diagnostic)).message;
}

/** Babel puts the file's name in front of whatever is thrown here. */
export function explainingFailure(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    throw Object.assign(plainError(describe(explainFailure(error))), { cause: error });
  }
}

export class Reporter {
  private readonly warnings: Problem[] = [];

  constructor(
    private readonly file: BabelFile,
    private readonly analysis: Analysis | undefined,
  ) {}

  /** Prints the warnings and adds them to the file's metadata. Throws all errors as one. */
  report(problems: readonly Problem[]): void {
    const { file, analysis, warnings } = this;
    const errors: string[] = [];
    for (const problem of problems) {
      if (problem.severity === 'error') errors.push(framed(problem, file));
      else
        console.warn(`${file.opts.filename ?? 'unknown file'}: warning ${framed(problem, file)}`);
    }
    if (errors.length > 0) throw plainError(errors.join('\n\n'));
    if (problems.length === 0 && 'ngClass' in file.metadata) return;
    warnings.push(...problems);
    Object.assign(file.metadata, {
      ngClass: toMetadata({ facts: analysis?.facts, diagnostics: warnings as Diagnostic[] }),
    });
  }
}
