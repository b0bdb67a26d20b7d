import { mayProvide } from '../libraries/index.js';
import type { Span } from '../support/span.js';
import { type App, isOpen } from './apps.js';
import type { Linked } from './linked.js';
import type { ModuleUses } from './module-uses.js';
import type { Provider } from './registry.js';
import type { Injections } from './tokens/injections.js';

/** A name that is needed, from a file that may not run. */
export interface Need {
  name: string;
  place: Span;
  /** Where it is registered. */
  source: Span;
  isSure: boolean;
}

/** A token from a module that no app of its user loads. */
export interface MissingRequirement {
  token: string;
  place: Span;
  user: string;
  provider: string;
  /** The app is seen to start, and loads nothing later. */
  isSure: boolean;
}

/** Whether what is registered somewhere is also there in the app that needs it. */
export class Presence {
  /** The first need of each file that may not run. */
  readonly unmet = new Map<string, Need>();
  /** The first for each pair of modules. */
  readonly missingRequirements = new Map<string, MissingRequirement>();
  /** Apps that use services of modules that they do not load, so something else must load them. */
  readonly parts = new Set<App>();

  constructor(
    private readonly linked: Linked,
    moduleUses: ModuleUses,
    injections: Injections,
  ) {
    const { modules, loading, registry } = linked;
    const placesOf = (providers: Provider[]): (Span | undefined)[] =>
      providers.map(({ registration }) => registration?.place);
    // Modules come first, since a file that never loads is reported where it is first needed.
    for (const { name, place } of moduleUses.all)
      this.needFile(name, place, modules.creations.get(name)?.map((call) => call.place) ?? []);
    for (const { kind, name, place } of injections.views)
      this.needFile(name, place, placesOf(registry.providersOf(kind, name)));
    for (const { name, token, module, outcome } of injections.all) {
      if (outcome.is !== 'found') continue;
      const { providers } = outcome;
      if (!this.needFile(name, token.place, placesOf(providers)) || module === undefined) continue;
      const running = providers.filter(
        ({ registration }) => !registration || loading.mayRun(registration.place.file),
      );
      this.needModule(name, token.place, module, running);
    }
  }

  /** One of the files that register the name has to run. Returns whether one does. */
  private needFile(name: string, place: Span, sources: (Span | undefined)[]): boolean {
    const verdicts = sources.map((source) =>
      source ? this.linked.loading.runsFor(source.file, place.file) : 'yes',
    );
    if (sources.length === 0 || verdicts.includes('yes')) return true;
    const isSure = !verdicts.includes('unsure');
    const source = sources[isSure ? 0 : verdicts.indexOf('unsure')]!;
    if (!this.unmet.has(source.file)) this.unmet.set(source.file, { name, place, source, isSure });
    return false;
  }

  /** One of the modules that provide the token has to be in an app with the module `user`. */
  private needModule(token: string, place: Span, user: string, found: Provider[]): void {
    const { apps } = this.linked;
    const hosts = apps.listing(user);
    const mayLoad = (app: App, { module, isLibrary }: Provider): boolean =>
      app.modules.has(module!) ||
      isOpen(app) ||
      app.gaps.some(({ name }) => isLibrary || (name !== undefined && mayProvide(name, token)));
    const isThere = (provider: Provider): boolean =>
      [undefined, 'ng', user].includes(provider.module) ||
      hosts.some((app) => mayLoad(app, provider));
    if (hosts.length === 0 || found.length === 0 || found.some(isThere)) return;

    for (const app of hosts) this.parts.add(app);
    const provider = found[0].module!;
    const isStarted = hosts.some((app) => apps.isStarted(app));
    // A module that starts nothing itself is loaded later, by code out of sight, or never.
    const joinsOther =
      !isStarted && apps.listing(provider).some((app) => apps.isStarted(app) || isOpen(app));
    const pair = `${user} ${provider}`;
    if (apps.computedStarts.length > 0 || joinsOther || this.missingRequirements.has(pair)) return;
    const isSure = isStarted && !apps.loadsLazily;
    this.missingRequirements.set(pair, { token, place, user, provider, isSure });
  }
}
