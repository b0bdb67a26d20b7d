import { Baseline, type Faults, type Model, type ModelOptions, Project } from 'ng-next-project';
import { UsageError } from 'ng-next-project/host';
import { writeFiles } from '../disk/write.js';
import { withEnds } from '../report/ends.js';
import { asGithub } from '../report/github.js';
import { drawGraph, type GraphFormat } from '../report/graph.js';
import { asJson, asText, type Report, totals } from '../report/print.js';
import { Progress } from '../report/progress.js';
import { asSarif } from '../report/sarif.js';

export interface CheckOptions extends ModelOptions {
  graph?: GraphFormat;
  updateBaseline?: boolean;
  watch?: boolean;
}

/** Returns the exit code. With `watch`, the process stays alive afterwards. */
export async function runCheck(flags: CheckOptions, version: string): Promise<number> {
  const project = new Project(process.cwd(), flags);
  if (!flags.watch) return checkOnce(project, flags, version);
  const { watchProject } = await import('./check-watch.js');
  await watchProject(project, () => checkOnce(project, flags, version));
  return 0;
}

async function checkOnce(project: Project, flags: CheckOptions, version: string): Promise<number> {
  const progress = new Progress();
  const model = project.snapshot(progress);
  rejectConflicts(flags, model.options);
  const report = await reportOf(model, flags).finally(() => progress.clear());
  const { format = 'text', maxWarnings = -1 } = model.options;
  print(report, format, version);
  const { errors, warnings } = totals(report.findings);
  if (errors > 0) return 1;
  if (maxWarnings < 0 || warnings <= maxWarnings) return 0;
  console.error(`ng-next found too many warnings (maximum: ${maxWarnings}).`);
  return 1;
}

async function reportOf(model: Model, flags: CheckOptions): Promise<Report> {
  const { graph, updateBaseline: updated = false } = flags;
  const { host } = model.workspace;
  const file = model.options.baseline;
  // A baseline that cannot be used is refused before the long part.
  const baseline = file && new Baseline(host, file, updated);
  const { edges, covers, ...found }: Faults = model.faults();
  const report = { ...found, graph: graph && drawGraph(edges(), graph) };
  if (!baseline) return { ...report, findings: withEnds(found.findings, host) };

  const comparison = baseline.compare(found.findings, covers);
  if (updated) await writeFiles([{ file, content: comparison.updated() }]);
  const findings = updated ? [] : withEnds(comparison.fresh, host);
  const known = found.findings.length - findings.length;
  const { gone, kept } = comparison;
  return { ...report, findings, baseline: { file, known, gone, kept, updated } };
}

function rejectConflicts(flags: CheckOptions, { baseline, templates }: ModelOptions): void {
  const { updateBaseline, graph, format, templateRoot, watch } = flags;
  if (templateRoot && !templates) {
    throw new UsageError('--template-root does nothing by itself. Add --templates.');
  }
  if (updateBaseline && !baseline) {
    throw new UsageError('--update-baseline needs a file to write. Add --baseline <file>.');
  }
  if (updateBaseline && watch) {
    throw new UsageError('--update-baseline would accept each new fault. Leave --watch out.');
  }
  if (graph && (format === 'github' || format === 'sarif')) {
    throw new UsageError(`--format ${format} has no place for a graph. Leave --graph out.`);
  }
}

function print(report: Report, format: CheckOptions['format'], version: string): void {
  if (format === 'json') console.log(asJson(report));
  else if (report.graph) {
    // The graph has standard output to itself, so that it can be piped.
    console.log(report.graph);
    console.error(asText(report));
  } else if (format === 'github') console.log(asGithub(report));
  else if (format === 'sarif') console.log(asSarif(report, version));
  else console.log(asText(report));
}
