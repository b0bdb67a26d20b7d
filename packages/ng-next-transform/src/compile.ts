import {
  analyze,
  type Bundling,
  explainFailure,
  isDeclarationFile,
  type Linkage,
  needsAnalysis,
  parseFile,
  planTemplates,
  type Settings,
  type SourceFile,
  type TemplateLink,
  type TemplateRequest,
} from 'ng-next-core';
import { explain } from './messages.js';
import { choosePlainForms, type PlainStyle } from './plain/choose.js';
import { isError, type Problem, problemAt } from './problems.js';
import type { Piece } from './text/editor.js';
import { outputOf } from './text/output.js';
import type { SourceMap } from './types.js';
import { write } from './write/write.js';

export interface Job {
  filename: string;
  root: string;
  settings: Settings;
  bundling?: Bundling;
  /** How a file with no module syntax of its own reaches the runtime. */
  linkage: Linkage;
  /** How it reaches its templates, unless a script of its own is to hold them. */
  templates?: TemplateLink;
  plain?: PlainStyle;
}

export interface Compiled {
  /** With an error among the problems, this is the source as it came. */
  code: string;
  problems: Problem[];
  /** The templates that it names, with `bundleTemplates`. */
  request?: TemplateRequest;
  /** `name` is what the map calls the source, if not the job's filename. */
  createMap(name?: string): SourceMap;
}

type Edited = Pick<Compiled, 'problems' | 'request'> & { pieces?: Piece[] };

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

function edit(source: string, job: Job): Edited {
  if (isDeclarationFile(job.filename) || !needsAnalysis(source, job.settings))
    return { problems: [] };
  const file = parse(source, job);
  if (!('program' in file)) return { problems: [file] };
  const analysis = analyze(file, job.settings);
  const problems = analysis.diagnostics.map((found) => problemAt(found, found.node));
  if (problems.some(isError)) return { problems };
  const plain = job.plain && choosePlainForms(analysis.facts, job.plain);
  const omitted = new Set(plain && [...plain.statics, ...plain.arrays]);
  const own = analysis.planEdits(job.linkage, omitted);
  const { bundling } = job;
  const bundled = bundling && planTemplates(analysis.facts.source, own, bundling, job.templates);
  const { plan = own, diagnostics = [], request } = bundled ?? {};
  return {
    problems: [...problems, ...diagnostics.map((found) => problemAt(found, found.node))],
    pieces: plan.edits.length + omitted.size > 0 ? write(analysis, plan, plain) : undefined,
    request,
  };
}

/** Never throws: a limit, or a fault of ours, is a problem of this file alone. */
export function compile(source: string, job: Job): Compiled {
  const result = ({ pieces, ...rest }: Edited): Compiled => {
    const { code, createMap } = outputOf(source, pieces);
    return { ...rest, code, createMap: (name = job.filename) => createMap(name) };
  };
  try {
    return result(edit(source, job));
  } catch (error) {
    return result({
      problems: [{ ...explainFailure(error), line: 1, column: 1, isOfWholeFile: true }],
    });
  }
}
