import { nearest, OFFICIAL_SERVICES } from 'ng-next-core';
import type { Place } from '../support/finding.js';
import type { Findings } from '../messages/findings.js';
import type { Causes } from '../model/doubt/causes.js';
import type { Doubts } from '../model/doubt/doubts.js';
import { isKnownLibrary } from '../libraries/known-libraries.js';
import type { Linked } from '../model/linked.js';
import { coreOf } from '../support/spelling.js';
import { wildcard } from '../support/wildcard.js';
import type { Presence } from './presence.js';

/** Many libraries start their modules' names with these. */
const SHARED_FAMILY = /^(ui|ng|angular\w*)$/;

const familyOf = (name: string): string => name.split('.')[0];

/** Checks that each module which the project names is created, in a file that runs. */
export class ModuleUses {
  /** Modules that look like the project's own and are never created, each with its first use. */
  readonly missing = new Map<string, Place>();
  private readonly known: string[];
  private readonly mayBeComputed: (name: string) => boolean;

  constructor(
    private readonly linked: Linked,
    presence: Presence,
  ) {
    const { modules, linker, apps, running, loading } = linked;
    this.known = [...modules.creations.keys(), ...Object.keys(OFFICIAL_SERVICES)];
    this.mayBeComputed = wildcard(modules.computedNames);
    const use = (
      name: string | undefined,
      place: Place,
      isMissing: (name: string) => boolean,
    ): void => {
      if (name === undefined || this.missing.has(name)) return;
      if (modules.exists(name)) {
        presence.needFile(
          name,
          place,
          modules.creations.get(name)?.map((call) => call.place) ?? [],
        );
      } else if (!this.mayBeLibrary(name) && isMissing(name)) this.missing.set(name, place);
    };

    const lists = [...modules.requirements, ['', apps.started] as const];
    for (const [user, requirements] of lists) {
      for (const { name, place, isOwn, isImport } of requirements)
        if (isOwn && !isImport && loading.mayRun(place.file))
          use(name, place, (used) => this.looksOwn(used, user));
    }
    const isNotRequired = (name: string): boolean => !modules.unread.has(name);
    for (const facts of running.filter(({ isLibrary }) => !isLibrary)) {
      for (const { name, place, requires, certain } of facts.modules)
        if (certain && !requires) use(linker.text(name), place, isNotRequired);
      for (const registration of facts.registrations.filter(({ origin }) => origin !== 'hand'))
        use(modules.of(registration), registration.place, isNotRequired);
    }
  }

  /** Leaves in `missing` only what it reports as a fault. */
  report(causes: Causes, doubts: Doubts, findings: Findings): void {
    for (const [name, place] of this.missing) {
      const unread = [...causes.ofUnreadFiles(name), ...causes.ofSurroundings(name)];
      if (unread.length > 0) {
        this.missing.delete(name);
        doubts.add(name, place, unread);
        continue;
      }
      const like = nearest(name, this.known, 2);
      findings.add('unknown-module', place, {
        name,
        hint: (like ? `Did you mean "${like}"? ` : '') + causes.hint(),
      });
    }
  }

  private mayBeLibrary(name: string): boolean {
    const letters = coreOf(name);
    const isAbsent = [...this.linked.loader.libraries.absent.keys()].some((absent) =>
      coreOf(absent).includes(letters),
    );
    return isKnownLibrary(name) || isAbsent || this.mayBeComputed(name);
  }

  /** It is named after its user, or spelt almost like a module that would otherwise go unused. */
  private looksOwn(name: string, user: string): boolean {
    const family = familyOf(name);
    const { required } = this.linked.modules;
    const unused = this.known.filter((known) => !required.has(known) && known !== user);
    const like = name.length > 4 ? nearest(name, unused, name.length > 12 ? 2 : 1) : undefined;
    return (
      like !== undefined ||
      (family !== name && family === familyOf(user) && !SHARED_FAMILY.test(family))
    );
  }
}

/** What stands in a branch may never meet its double. */
export function checkDoubles(
  { modules, providers, loading, apps, linker, loader }: Linked,
  findings: Findings,
): void {
  const alwaysRuns = ({
    place: { file },
    isConditional,
  }: {
    place: Place;
    isConditional?: boolean;
  }): boolean =>
    !isConditional &&
    !loader.files.get(file)!.isLibrary &&
    loading.mayRun(file) &&
    !loading.isConditional(file);
  const meet = (first: Place, second: Place): boolean =>
    !loading.bundles.areApart(first.file, second.file) &&
    loading.runsFor(first.file, second.file) === 'yes' &&
    loading.runsFor(second.file, first.file) === 'yes';

  for (const [name, calls] of modules.creations) {
    const [first, ...others] = calls.filter(alwaysRuns);
    for (const { place } of others.filter((call) => meet(call.place, first.place)))
      findings.add('module-created-twice', place, {
        name,
        other: loader.host.displayPlace(first.place),
      });
  }
  for (const [token, all] of [...providers.byToken, ...providers.controllers]) {
    // Directives of one name add up, and replacing a library's service is a choice.
    const [first, ...others] = all.filter(
      ({ kind, registration }) =>
        kind !== 'directive' &&
        registration?.module &&
        !registration.isListed &&
        alwaysRuns(registration),
    );
    for (const { kind, registration, module } of others) {
      const name = linker.text(registration!.name);
      const isTogether = apps
        .listing(module ?? '')
        .some((app) => app.modules.has(first.module ?? ''));
      if (name === undefined || token.includes('*') || !(isTogether || module === first.module))
        continue;
      if (
        registration === first.registration ||
        !meet(registration!.place, first.registration!.place)
      )
        continue;
      findings.add('registered-twice', registration!.place, {
        kind,
        name,
        other: loader.host.displayPlace(first.registration!.place),
      });
    }
  }
}
