import { addTo } from 'ng-next-core';
import type { FileFacts } from '../summary/model.js';
import { isInstalled } from '../host/files.js';
import type { Surroundings } from '../workspace/surroundings.js';
import type { Modules, Requirement } from './modules.js';

/** Modules that load together. */
export interface App {
  modules: Set<string>;
  /** Requirements that are computed, or that name a module which was not read. */
  gaps: Requirement[];
  /** It is seen to be bootstrapped. Otherwise it is just a module that no other requires. */
  isStarted: boolean;
  /** It uses services of modules that it does not load, so something else must load it. */
  isPart?: boolean;
  /** It is a library's module that nothing requires, so what it lacks is of no concern. */
  isSpare: boolean;
}

/** Groups the modules into the apps that load them. */
export class Apps {
  /** Entries of bootstrap lists that are computed. Any module may be in those apps. */
  readonly computedStarts: Requirement[];
  /** Modules may join an app after it has started. */
  readonly loadsLazily: boolean;
  private readonly starts: Requirement[][];
  private readonly all: App[] = [];
  private readonly byModule = new Map<string, App[]>();
  private pageModules?: Set<string>;

  constructor(
    files: FileFacts[],
    private readonly modules: Modules,
    private readonly surroundings: Surroundings,
  ) {
    this.loadsLazily = files.some(({ loadsLazily, isLibrary }) => loadsLazily && !isLibrary);
    this.starts = files.flatMap(({ starts, isLibrary }) =>
      starts
        .map(({ modules: list, place, certain }) => ({
          certain,
          listed: modules.listed(list, place, certain && !isLibrary),
        }))
        .filter(
          ({ certain, listed }) =>
            certain || listed.some(({ name }) => name && modules.exists(name)),
        )
        .map(({ listed }) => listed),
    );
    this.computedStarts = this.starts.flat().filter(({ name }) => name === undefined);
    for (const { name } of this.starts.flat())
      if (name !== undefined && !modules.exists(name)) modules.unread.add(name);

    const required = new Set(
      [...this.starts, ...modules.requirements.values()].flat().map(({ name }) => name),
    );
    for (const listed of this.starts)
      this.addApp(
        listed.filter(({ name }) => name !== undefined),
        [],
        true,
      );
    const names = [...modules.requirements.keys()].filter((name) => !name.includes('*'));
    for (const name of names) if (!required.has(name)) this.addApp([], [name], false);
    // Modules that only require each other.
    for (const name of names) if (!this.byModule.has(name)) this.addApp([], [name], false);
  }

  /** The modules that bootstrap calls name. */
  get started(): Requirement[] {
    return this.starts.flat();
  }

  /** The apps that list the module, themselves or through others. */
  listing(module: string): App[] {
    return this.byModule.get(module) ?? [];
  }

  /** The apps that the module's code may run in. With no module, that is any. */
  hosting(module: string | undefined): App[] {
    const apps = module === undefined ? [] : this.listing(module);
    const mayJoin = (app: App): boolean =>
      !this.isStarted(app) && (app.isPart === true || this.loadsLazily || this.hasOpenApp());
    return apps.length === 0 || apps.some(mayJoin) ? this.all : apps;
  }

  /** Whether some app that runs the code of `user` may load `other` too. */
  mayShare(user: string | undefined, other: string | undefined): boolean {
    if (other === undefined || this.listing(other).length === 0 || this.computedStarts.length > 0)
      return true;
    const hosts = this.hosting(user);
    return hosts === this.all || hosts.some((app) => app.modules.has(other) || isOpen(app));
  }

  isStarted({ isStarted, modules }: App): boolean {
    const [root] = modules;
    return (
      isStarted || (this.pageModules ??= new Set(this.surroundings.startedModules())).has(root)
    );
  }

  /** The code shows where an app starts, and all that it loads. */
  isAllInSight(): boolean {
    return !this.hasOpenApp() && !this.all.some(({ isPart }) => isPart);
  }

  isAnyStarted(): boolean {
    return this.all.some((app) => this.isStarted(app));
  }

  private hasOpenApp(): boolean {
    return this.computedStarts.length > 0 || this.all.some(isOpen);
  }

  private addApp(listed: Requirement[], roots: string[], isStarted: boolean): void {
    const isSpare = roots.some((root) =>
      this.modules.creations.get(root)?.every(({ place }) => isInstalled(place.file)),
    );
    const app: App = { modules: new Set(roots), gaps: [], isStarted, isSpare };
    const take = (requirement: Requirement): void => {
      const { name } = requirement;
      if (name === undefined || !this.modules.exists(name)) app.gaps.push(requirement);
      if (name !== undefined) app.modules.add(name);
    };
    // What a module of unknown name requires may be required anywhere.
    [...listed, ...(this.modules.requirements.get('*') ?? [])].forEach(take);
    for (const name of app.modules) {
      addTo(this.byModule, name, app);
      this.modules.requirements.get(name)?.forEach(take);
    }
    this.all.push(app);
  }
}

/** One of its lists is computed, so it may load any module. */
export function isOpen({ gaps }: App): boolean {
  return gaps.some(({ name, isOwn }) => name === undefined && isOwn);
}
