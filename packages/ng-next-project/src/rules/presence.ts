import path from 'node:path';
import type { Place } from '../support/finding.js';
import type { Findings } from '../messages/findings.js';
import type { Causes } from '../model/doubt/causes.js';
import type { Doubts } from '../model/doubt/doubts.js';
import { isKnownLibrary, mayProvide } from '../libraries/known-libraries.js';
import { type App, isOpen } from '../model/apps.js';
import type { Linked } from '../model/linked.js';
import type { Provider } from '../model/providers.js';

interface Need {
  name: string;
  place: Place;
  /** Where it is registered. */
  source: Place;
  isSure: boolean;
}

/** The specifier with which one file imports another. */
export function specifierOf(file: string, importer: string): string {
  const relative = path.relative(path.dirname(importer), file).replaceAll(path.sep, '/');
  return relative
    .replace(/^(?!\.\.\/)/, './')
    .replace(/\.[jt]sx?$/, '')
    .replace(/\.([cm])ts$/, '.$1js');
}

/** Checks that what is registered somewhere is also there in the app that needs it. */
export class Presence {
  /** The first need of each file that may not run. */
  private readonly unmet = new Map<string, Need>();
  private readonly missingRequirements = new Set<string>();

  constructor(
    private readonly linked: Linked,
    private readonly findings: Findings,
  ) {}

  /** One of the files that register the name has to run. Returns whether one does. */
  needFile(name: string, place: Place, sources: (Place | undefined)[]): boolean {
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
  needModule(token: string, place: Place, user: string, found: Provider[]): void {
    const { apps } = this.linked;
    const hosts = apps.listing(user);
    const mayLoad = (app: App, { module, isLibrary }: Provider): boolean =>
      app.modules.has(module!) ||
      isOpen(app) ||
      app.gaps.some(
        ({ name }) =>
          isLibrary || (name !== undefined && (!isKnownLibrary(name) || mayProvide(name, token))),
      );
    const isThere = (provider: Provider): boolean =>
      [undefined, 'ng', user].includes(provider.module) ||
      hosts.some((app) => mayLoad(app, provider));
    if (hosts.length === 0 || found.length === 0 || found.some(isThere)) return;

    for (const app of hosts) app.isPart = true;
    const provider = found[0].module!;
    const isStarted = hosts.some((app) => apps.isStarted(app));
    // A module that starts nothing itself is loaded later, by code out of sight, or never.
    const joinsOther =
      !isStarted && apps.listing(provider).some((app) => apps.isStarted(app) || isOpen(app));
    if (
      apps.computedStarts.length > 0 ||
      joinsOther ||
      this.missingRequirements.has(`${user} ${provider}`)
    )
      return;
    this.missingRequirements.add(`${user} ${provider}`);
    const code = isStarted && !apps.loadsLazily ? 'module-not-loaded' : 'module-not-required';
    this.findings.add(code, place, { token, provider, user });
  }

  /** The files that are needed and may not run. */
  files(): string[] {
    return [...this.unmet.keys()];
  }

  report(causes: Causes, doubts: Doubts): void {
    for (const { name, place, source, isSure } of this.unmet.values()) {
      const unread = causes.ofImports(name);
      if (!isSure)
        doubts.add(name, place, [
          { kind: 'entry', label: 'the registration that nothing imports', place: source },
        ]);
      else if (unread.length > 0) doubts.add(name, place, unread);
      else {
        const dropped = this.linked.loading.droppedImportOf(source.file, place.file);
        this.findings.add('not-loaded', place, {
          name,
          file: this.linked.loader.host.displayPath(source.file),
          reason: dropped
            ? `the import at ${this.linked.loader.host.displayPlace(dropped.place)} brings in only types, so the compiler drops it`
            : 'no entry point of this app leads to it',
          specifier: specifierOf(source.file, place.file),
          hint: causes.hint(),
        });
      }
    }
  }
}
