import type { Host } from '../host/host.js';
import type { Summary } from '../summary/summary.js';
import type { Resolver } from '../workspace/resolver.js';
import type { Workspace } from '../workspace/workspace.js';
import { Apps } from './apps.js';
import { Evaluator } from './evaluator.js';
import { Listings } from './listings.js';
import { Loading } from './loading.js';
import { Modules } from './modules.js';
import type { Loader } from './reading/loader.js';
import { Registry } from './registry.js';
import { Imports } from './values/imports.js';

/** The summaries, tied to each other: what they hold, what they register, and what loads. */
export interface Linked {
  workspace: Workspace;
  host: Host;
  resolver: Resolver;
  loader: Loader;
  /** All that were read, of the project and of its libraries. */
  files: ReadonlyMap<string, Summary>;
  /** Those that may run. */
  running: Summary[];
  evaluator: Evaluator;
  loading: Loading;
  /** These two also know what is registered in files that never run. */
  modules: Modules;
  registry: Registry;
  apps: Apps;
  isAllowed(name: string): boolean;
}

export function link(loader: Loader, entries: string[], isAllowed: Linked['isAllowed']): Linked {
  const { workspace, host, resolver, files } = loader;
  const evaluator = new Evaluator(new Imports(files, resolver));
  const loading = new Loading(loader, evaluator, entries);
  const mayRun = ({ file }: Summary): boolean => loading.mayRun(file);
  const shipped = [...files.values()].filter(({ file }) => !loading.isTooling(file));
  const listings = new Listings(shipped, evaluator);
  const running = listings.files.filter(mayRun);
  const modules = new Modules(listings.files, evaluator, listings, isAllowed);
  const registry = new Registry(listings, evaluator, modules, mayRun, loader);
  const apps = new Apps(running, modules, loader.surroundings);
  return {
    workspace,
    host,
    resolver,
    loader,
    files,
    running,
    evaluator,
    loading,
    modules,
    registry,
    apps,
    isAllowed,
  };
}
