import { asGithub } from '../report/github.js';
import { drawGraph, type GraphFormat } from '../report/graph.js';
import { asJson, asText, type Report } from '../report/print.js';
import { Progress } from '../report/progress.js';
import { asSarif } from '../report/sarif.js';
import { Baseline } from '../triage/baseline.js';
import { UsageError } from 'ng-next-project/host';
import { type Faults, type ModelOptions, Project } from 'ng-next-project';

export interface CheckOptions extends ModelOptions {
  format: 'text' | 'json' | 'github' | 'sarif';
  graph?: GraphFormat;
  baseline?: string;
  updateBaseline?: boolean;
}

/** Returns the exit code. */
export async function runCheck(
  paths: string[],
  options: CheckOptions,
  version: string,
): Promise<number> {
  rejectConflicts(options);
  // A baseline that cannot be used is refused before the long part.
  const baseline =
    options.baseline === undefined
      ? undefined
      : new Baseline(options.baseline, options.updateBaseline ?? false);

  const project = new Project(process.cwd(), { ...options, paths });
  const { edges, covers, ...found } = faultsOf(project);
  const report = {
    ...found,
    graph: options.graph && drawGraph(edges(), options.graph),
    ...(await baseline?.apply(found.findings, covers)),
  };
  print(report, options.format, version);
  return report.findings.some(({ severity }) => severity === 'error') ? 1 : 0;
}

function faultsOf(project: Project): Faults {
  const progress = new Progress();
  try {
    return project.snapshot(progress).faults();
  } finally {
    progress.clear();
  }
}

function rejectConflicts(options: CheckOptions): void {
  const { baseline, updateBaseline, graph, format, templates, templateRoot } = options;
  if (templateRoot && !templates) {
    throw new UsageError('--template-root does nothing by itself. Add --templates.');
  }
  if (updateBaseline && baseline === undefined) {
    throw new UsageError('--update-baseline needs a file to write. Add --baseline <file>.');
  }
  if (graph && (format === 'github' || format === 'sarif')) {
    throw new UsageError(`--format ${format} has no place for a graph. Leave --graph out.`);
  }
}

function print(report: Report, format: CheckOptions['format'], version: string): void {
  if (format === 'json') console.log(asJson(report));
  else if (format === 'github') console.log(asGithub(report));
  else if (format === 'sarif') console.log(asSarif(report, version));
  else if (!report.graph) console.log(asText(report));
  else {
    // The graph has standard output to itself, so that it can be piped.
    console.log(report.graph);
    console.error(asText(report));
  }
}
