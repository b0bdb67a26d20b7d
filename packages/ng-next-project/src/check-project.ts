import type { CheckedProject } from './model/checked-project.js';
import { Findings, unreadable } from './messages/findings.js';
import { TESTS } from './host/files.js';
import { findFiles, findSources } from './host/find.js';
import type { Workspace } from './workspace/workspace.js';
import { Causes } from './model/doubt/causes.js';
import { Doubts } from './model/doubt/doubts.js';
import { DependencyGraph } from './model/graph.js';
import { link, type Linked } from './model/linked.js';
import { Locals } from './model/locals.js';
import { findEntries } from './model/reading/given-entries.js';
import { Loader, type Observers } from './model/reading/loader.js';
import { Search } from './model/reading/search.js';
import { checkMembers } from './rules/members.js';
import { checkDoubles, ModuleUses } from './rules/modules.js';
import { checkNamespaces } from './rules/namespaces.js';
import {
  findUnloadedPackages,
  reportUnloadedPackages,
  type UnloadedPackage,
} from './rules/packages.js';
import { Presence } from './rules/presence.js';
import type { Rules } from './rules/tokens.js';
import { checkImported } from './rules/unbound.js';
import { UnknownTokens } from './rules/unknown.js';
import { Uses } from './rules/uses.js';
import { wildcard } from './support/wildcard.js';

export interface ProjectOptions extends Observers {
  ignore?: string[];
  module?: string;
  lib?: string[];
  /** Each entry may hold several names with commas between them. */
  allow?: string[];
  /** The files where the app starts. */
  entry?: string[];
}

interface Round extends Rules {
  moduleUses: ModuleUses;
  unloaded: UnloadedPackage[];
}

/** What one round reads may in turn require more. */
const MOST_ROUNDS = 6;

export function checkProject(
  workspace: Workspace,
  paths: string[],
  options: ProjectOptions = {},
): CheckedProject {
  const { host, builds } = workspace;
  const { files, isIgnored, closed } = findSources(host, paths, options.ignore, TESTS);
  const entries = findEntries(host, options.entry ?? []);
  const sources = [...new Set([...files, ...entries])].filter((file) => !builds.isOutput(file));
  const loader = new Loader(sources, isIgnored, workspace, options);
  loader.load(findFiles(host, options.lib ?? []));
  const search = new Search(loader);
  const isAllowed = wildcard(
    (options.allow ?? []).flatMap((names) => names.split(',').map((name) => name.trim())),
  );

  let round = applyRules(link(loader, search, entries, isAllowed));
  for (let count = 1; count < MOST_ROUNDS && readMore(round); count++)
    round = applyRules(link(loader, search, entries, isAllowed));
  conclude(round);
  for (const { reason, ...place } of workspace.problems)
    round.findings.add('unreadable-config', place, { reason });
  for (const { folder, error } of closed) round.findings.keep(unreadable(folder, error));
  const unread = {
    modules: [...round.modules.unread].filter((name) => !round.moduleUses.missing.has(name)),
    files: [...loader.files.values()].flatMap((facts) =>
      facts.failure && loader.wasAskedFor(facts) ? facts.file : [],
    ),
  };
  return { ...round, files: loader.files, resolver: loader.resolver, unread };
}

function applyRules(linked: Linked): Round {
  const { loader, running, linker, providers } = linked;
  const findings = new Findings(
    [...loader.files.values()].flatMap((facts) => [
      ...(facts.failure && loader.wasAskedFor(facts) ? [facts.failure] : []),
      ...(facts.isLibrary ? [] : facts.findings),
    ]),
  );
  const locals = new Locals(running, linker, linked.modules);
  const presence = new Presence(linked, findings);
  const graph = new DependencyGraph(running, linker, providers);
  const rules = {
    ...linked,
    findings,
    locals,
    presence,
    graph,
    unknown: new UnknownTokens(linked, locals.all),
  };
  // Modules come first, since a file that never loads is reported where it is first needed.
  const moduleUses = new ModuleUses(linked, presence);
  new Uses(rules).check();
  return { ...rules, moduleUses, unloaded: findUnloadedPackages(linked) };
}

/** Reads more of the project and its dependencies only if something is still missing. */
function readMore({
  loader,
  modules,
  moduleUses,
  unknown,
  presence,
  loading,
  apps,
  unloaded,
}: Round): boolean {
  const before = loader.files.size;
  const missingModules = [...modules.unread, ...moduleUses.missing.keys()];
  const missingTokens = unknown
    .names()
    .map((token) => token.replace(/(?<=.)(Provider|Filter)$/, ''));
  if (
    missingModules.length + unloaded.length > 0 ||
    (missingTokens.length > 0 && !apps.isAllInSight())
  )
    loader.loadModules(missingModules);
  // The libraries may have brought all that is missing.
  if (loader.files.size > before) return true;
  if (missingModules.length + missingTokens.length > 0)
    loader.loadRegistering([...missingModules, ...missingTokens]);
  if (presence.files().length > 0)
    loader.loadImporting([...presence.files(), ...loading.dormant()]);
  return loader.files.size > before;
}

function conclude(round: Round): void {
  const { findings, moduleUses } = round;
  const causes = new Causes(round, moduleUses.missing);
  const doubts = new Doubts(round.loader.host);
  checkDoubles(round, findings);
  checkNamespaces(round, findings);
  checkImported(round, findings);
  checkMembers(round, findings);
  reportUnloadedPackages(round.unloaded, findings);
  round.graph.checkCycles(findings);
  moduleUses.report(causes, doubts, findings);
  round.presence.report(causes, doubts);
  round.unknown.report(causes, doubts, findings);
  doubts.report(findings);
}
