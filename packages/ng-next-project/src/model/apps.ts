import { addTo } from 'ng-next-core';
import type { Summary } from '../summary/summary.js';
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
  readonly all: App[] = [];
  private readonly byModule = new Map<string, App[]>();
  private pageModules?: Set<string>;

  constructor(
    files: Summary[],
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

  isStarted({ isStarted, modules }: App): boolean {
    const [root] = modules;
    return (
      isStarted || (this.pageModules ??= new Set(this.surroundings.startedModules())).has(root)
    );
  }

  isAnyStarted(): boolean {
    return this.all.some((app) => this.isStarted(app));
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

/** Which apps a module's code may run in, given those that turn out to be only parts of one. */
export class Hosts {
  private readonly hasOpenApp: boolean;

  constructor(
    private readonly apps: Apps,
    private readonly parts: ReadonlySet<App>,
  ) {
    this.hasOpenApp = apps.computedStarts.length > 0 || apps.all.some(isOpen);
  }

  /** With no module, that is any. */
  of(module: string | undefined): App[] {
    const { apps } = this;
    const listing = module === undefined ? [] : apps.listing(module);
    const mayJoin = (app: App): boolean =>
      !apps.isStarted(app) && (this.parts.has(app) || apps.loadsLazily || this.hasOpenApp);
    return listing.length === 0 || listing.some(mayJoin) ? apps.all : listing;
  }

  /** Whether some app that runs the code of `user` may load `other` too. */
  mayShare(user: string | undefined, other: string | undefined): boolean {
    const { apps } = this;
    if (other === undefined || apps.listing(other).length === 0 || apps.computedStarts.length > 0)
      return true;
    const hosts = this.of(user);
    return hosts === apps.all || hosts.some((app) => app.modules.has(other) || isOpen(app));
  }

  /** The code shows where an app starts, and all that it loads. */
  isAllInSight(): boolean {
    return !this.hasOpenApp && this.parts.size === 0;
  }
}

/** One of its lists is computed, so it may load any module. */
export function isOpen({ gaps }: App): boolean {
  return gaps.some(({ name, isOwn }) => name === undefined && isOwn);
}
