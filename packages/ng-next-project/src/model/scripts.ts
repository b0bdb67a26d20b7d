import { TESTS } from '../host/files.js';
import { findFiles, findSources } from '../host/find.js';
import { unreadable } from '../messages/findings.js';
import type { SummaryStore } from '../summary/store.js';
import { wildcard } from '../support/wildcard.js';
import type { Workspace } from '../workspace/workspace.js';
import { Hosts } from './apps.js';
import { Doubt } from './doubt/causes.js';
import { UnknownTokens } from './doubt/unknown-tokens.js';
import { link, type Linked } from './linked.js';
import { MemberCollector } from './members.js';
import { ModuleUses } from './module-uses.js';
import { Presence } from './presence.js';
import { findEntries } from './reading/given-entries.js';
import { Loader, type ReadingOptions } from './reading/loader.js';
import { ScriptNames } from './script-names.js';
import type { NameIndex } from './symbols.js';
import { Injections } from './tokens/injections.js';
import { findUnloadedPackages, type UnloadedPackage } from './unloaded-packages.js';
import { Upgrades } from './upgrades.js';
import { Versions } from './versions.js';

export interface ScriptOptions extends ReadingOptions {
  /** The files, folders and patterns to check. With none, it is the whole root. */
  paths?: string[];
  ignore?: string[];
  lib?: string[];
  /** Each entry may hold several names with commas between them. */
  allow?: string[];
  /** The files where the app starts. */
  entry?: string[];
  /** The version of AngularJS to go by, in place of the installed one. */
  angular?: string;
}

/** Each name that the scripts ask for, with what was found for it among the files read so far. */
interface Round extends Linked {
  injections: Injections;
  moduleUses: ModuleUses;
  presence: Presence;
  hosts: Hosts;
  unloadedPackages: UnloadedPackage[];
}

/** All that is known of a project's scripts. Rules, templates and the editor only ask it. */
export interface ScriptModel extends Round {
  doubt: Doubt;
  unknownTokens: UnknownTokens;
  names: NameIndex;
  versions: Versions;
  upgrades: Upgrades;
  readonly members: MemberCollector;
  /** Modules that are required but were not read, and files that do not parse. */
  unread: { modules: string[]; files: string[] };
}

/** What one round reads may in turn require more. */
const MOST_ROUNDS = 6;

/** Links anew each time. The store spares reading the files that are as they were. */
export function linkScripts(
  workspace: Workspace,
  store: SummaryStore,
  options: ScriptOptions,
): ScriptModel {
  const { host, builds } = workspace;
  const { files, isIgnored, closed } = findSources(
    host,
    options.paths ?? [],
    options.ignore,
    TESTS,
  );
  const entries = findEntries(host, options.entry ?? []);
  const sources = [...new Set([...files, ...entries])].filter((file) => !builds.isOutput(file));
  const loader = new Loader(sources, isIgnored, workspace, store, options);
  for (const { folder, error } of closed) loader.faults.set(folder, unreadable(folder, error));
  loader.load(findFiles(host, options.lib ?? []));
  const isAllowed = wildcard(
    (options.allow ?? []).flatMap((names) => names.split(',').map((name) => name.trim())),
  );
  let round = resolveNames(link(loader, entries, isAllowed));
  for (let count = 1; count < MOST_ROUNDS && readMore(round); count++)
    round = resolveNames(link(loader, entries, isAllowed));
  store.keepOnly(loader.files);
  return conclude(round, options);
}

function resolveNames(linked: Linked): Round {
  const moduleUses = new ModuleUses(linked);
  const injections = new Injections(linked);
  const presence = new Presence(linked, moduleUses, injections);
  const hosts = new Hosts(linked.apps, presence.parts);
  return {
    ...linked,
    moduleUses,
    injections,
    presence,
    hosts,
    unloadedPackages: findUnloadedPackages(linked),
  };
}

/** Reads more of the project and its dependencies only if something is still missing. */
function readMore(round: Round): boolean {
  const { loader, modules, moduleUses, injections, presence, loading, hosts } = round;
  const before = loader.files.size;
  const missingModules = [...modules.unread, ...moduleUses.absent.keys()];
  const missingTokens = injections.absent.map(({ name }) =>
    name.replace(/(?<=.)(Provider|Filter)$/, ''),
  );
  const needsLibraries =
    missingModules.length + round.unloadedPackages.length > 0 ||
    (missingTokens.length > 0 && !hosts.isAllInSight());
  if (needsLibraries) loader.loadModules(missingModules);
  // The libraries may have brought all that is missing.
  if (loader.files.size > before) return true;
  if (missingModules.length + missingTokens.length > 0)
    loader.loadRegistering([...missingModules, ...missingTokens]);
  if (presence.unmet.size > 0)
    loader.loadImporting([...presence.unmet.keys(), ...loading.dormant()]);
  return loader.files.size > before;
}

function conclude(round: Round, options: ScriptOptions): ScriptModel {
  const { files, loader, modules, injections } = round;
  const doubt = new Doubt(round, round.hosts, round.moduleUses.absent);
  const unknownTokens = new UnknownTokens(round, injections, doubt);
  const summaries = [...files.values()];
  const versions = new Versions(round, options.angular);
  let members: MemberCollector | undefined;
  return {
    ...round,
    doubt,
    unknownTokens,
    names: new ScriptNames({ ...round, doubt, unknownTokens }),
    versions,
    upgrades: new Upgrades(round, versions),
    get members() {
      return (members ??= new MemberCollector(round));
    },
    unread: {
      modules: [...modules.unread].filter((name) => !doubt.missingModules.has(name)),
      files: summaries.flatMap((one) => (one.failure && loader.wasAskedFor(one) ? one.file : [])),
    },
  };
}
