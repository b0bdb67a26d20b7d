import { Findings } from '../report/findings.js';
import { drawGraph, type GraphFormat } from '../report/graph.js';
import { findingsAsJson, findingsAsText, noteConfigProblems } from '../report/print.js';
import { Progress } from '../report/progress.js';
import { BabelConfigs } from '../sources/babel-config.js';
import { displayPath, findFiles, findSources, TESTS } from '../sources/files.js';
import { DependencyGraph } from './graph.js';
import { Injections } from './injections.js';
import { Linker } from './linker.js';
import { Loader } from './load.js';
import { Locals } from './locals.js';
import { Modules } from './modules.js';
import { Providers } from './providers.js';
import { UnknownTokens } from './unknown.js';
import { wildcard } from './wildcard.js';

export interface CheckOptions {
  ignore?: string[];
  module?: string;
  lib?: string[];
  allow?: string[];
  format: 'text' | 'json';
  graph?: GraphFormat;
}

interface Result {
  findings: Findings;
  graph: DependencyGraph;
  /** Modules and tokens that no file read so far provides. */
  missingModules: string[];
  missingTokens: string[];
}

/** Reads more of the project and its dependencies only if something is still missing. */
function checkProject(loader: Loader, isAllowed: (name: string) => boolean): Result {
  const result = analyzeProject(loader, isAllowed);
  const missing = [
    ...result.missingModules,
    ...result.missingTokens.map((token) => token.replace(/(Provider|Filter)$/, '')),
  ];
  const before = loader.files.size;
  if (missing.length > 0) loader.loadMentioning(missing);
  if (result.missingModules.length > 0) loader.loadOtherPackages();
  return loader.files.size === before ? result : analyzeProject(loader, isAllowed);
}

function analyzeProject(loader: Loader, isAllowed: (name: string) => boolean): Result {
  const files = [...loader.files.values()];
  const linker = new Linker(loader.files, loader.resolver);
  const modules = new Modules(files, linker, isAllowed);
  const findings = new Findings(files.flatMap((facts) => facts.findings));
  const unparsed = findings
    .sorted()
    .flatMap(({ code, file }) => (code === 'unreadable' ? displayPath(file) : []));
  const providers = new Providers(files, linker, modules);
  const graph = new DependencyGraph(files, linker, providers);
  const unknown = new UnknownTokens();
  const locals = new Locals(files, linker);
  modules.check(findings);
  providers.check(findings);
  new Injections({
    files: loader.files,
    linker,
    modules,
    providers,
    locals,
    unknown,
    graph,
    findings,
    isAllowed,
  }).check();
  graph.checkCycles(findings);
  unknown.report(providers, modules, unparsed, findings);
  return {
    findings,
    graph,
    missingModules: [...modules.unread, ...modules.missing],
    missingTokens: unknown.names(),
  };
}

/** Returns the exit code. */
export function runCheck(paths: string[], options: CheckOptions): number {
  const { files, ignored } = findSources(paths, options.ignore, TESTS);
  const configs = new BabelConfigs(options.module);
  const progress = new Progress();
  const loader = new Loader(files, ignored, configs, progress);
  loader.load(findFiles(options.lib ?? [], []));
  const allowed = (options.allow ?? []).flatMap((names) =>
    names.split(',').map((name) => name.trim()),
  );
  const { findings, graph } = checkProject(loader, wildcard(allowed));
  progress.clear();
  noteConfigProblems(configs);

  const all = findings.sorted();
  const fileCount = [...loader.files.values()].filter((facts) => !facts.isLibrary).length;
  const drawing = options.graph && drawGraph(graph.ownEdges(), options.graph);
  if (options.format === 'json') console.log(findingsAsJson(all, fileCount, drawing));
  else if (!drawing) console.log(findingsAsText(all, fileCount));
  else {
    // The graph has standard output to itself, so that it can be piped.
    console.log(drawing);
    console.error(findingsAsText(all, fileCount));
  }
  return all.some(({ severity }) => severity === 'error') ? 1 : 0;
}
