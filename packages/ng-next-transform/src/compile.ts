import {
  analyze,
  explainFailure,
  isDeclarationFile,
  type Linkage,
  needsAnalysis,
  parseFile,
  type Settings,
  type SourceFile,
} from 'ng-next-core';
import { explain } from './messages.js';
import { isError, type Problem, problemAt } from './problems.js';
import type { Piece } from './text/editor.js';
import { outputOf } from './text/output.js';
import type { SourceMap } from './types.js';
import { write } from './write/write.js';

export interface Job {
  filename: string;
  root: string;
  settings: Settings;
  /** How a file with no module syntax of its own reaches the runtime. */
  linkage: Linkage;
}

export interface Compiled {
  /** With an error among the problems, this is the source as it came. */
  code: string;
  problems: Problem[];
  /** `name` is what the map calls the source, if not the job's filename. */
  createMap(name?: string): SourceMap;
}

function parse(code: string, { filename, root }: Job): SourceFile | Problem {
  try {
    return parseFile({ code, filename, root });
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    const reason = message.replace(/\.? \(\d+:\d+\)$/, '.');
    return { ...explain('cannot-parse', { reason }), line: loc.line, column: loc.column + 1 };
  }
}

function edit(source: string, job: Job): { problems: Problem[]; pieces?: Piece[] } {
  if (isDeclarationFile(job.filename) || !needsAnalysis(source, job.settings))
    return { problems: [] };
  const file = parse(source, job);
  if (!('program' in file)) return { problems: [file] };
  const analysis = analyze(file, job.settings);
  const problems = analysis.diagnostics.map((found) => problemAt(found, found.node));
  if (problems.some(isError)) return { problems };
  const plan = analysis.planEdits(job.linkage);
  return { problems, pieces: plan.edits.length > 0 ? write(analysis, plan) : undefined };
}

/** Never throws: a limit, or a fault of ours, is a problem of this file alone. */
export function compile(source: string, job: Job): Compiled {
  const result = (problems: Problem[], pieces?: Piece[]): Compiled => {
    const { code, createMap } = outputOf(source, pieces);
    return { code, problems, createMap: (name = job.filename) => createMap(name) };
  };
  try {
    const { problems, pieces } = edit(source, job);
    return result(problems, pieces);
  } catch (error) {
    return result([{ ...explainFailure(error), line: 1, column: 1, isOfWholeFile: true }]);
  }
}
