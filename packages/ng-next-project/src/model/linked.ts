import type { FileFacts } from '../summary/model.js';
import type { Loader } from './reading/loader.js';
import type { Search } from './reading/search.js';
import { Apps } from './apps.js';
import { Linker } from './linker.js';
import { Listings } from './listings.js';
import { Loading } from './loading.js';
import { Modules } from './modules.js';
import { Providers } from './providers.js';

/** The files that were read, tied to each other. */
export interface Linked {
  loader: Loader;
  search: Search;
  linker: Linker;
  loading: Loading;
  /** The files that may run, of the project and of its libraries. */
  running: FileFacts[];
  /** These two also know what is registered in files that never run. */
  modules: Modules;
  providers: Providers;
  apps: Apps;
  isAllowed(name: string): boolean;
}

export function link(
  loader: Loader,
  search: Search,
  entries: string[],
  isAllowed: Linked['isAllowed'],
): Linked {
  const linker = new Linker(loader.files, loader.resolver, search);
  const loading = new Loading(loader, linker, entries);
  const mayRun = ({ file }: FileFacts): boolean => loading.mayRun(file);
  const listings = new Listings(
    [...loader.files.values()].filter(({ file }) => !loading.isTooling(file)),
    linker,
  );
  const running = listings.files.filter(mayRun);
  const modules = new Modules(listings.files, linker, listings, isAllowed);
  const providers = new Providers(listings, linker, modules, mayRun);
  const apps = new Apps(running, modules, loader.surroundings);
  return { loader, search, linker, loading, running, modules, providers, apps, isAllowed };
}
