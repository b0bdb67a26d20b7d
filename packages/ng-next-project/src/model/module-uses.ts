import { nearest, OFFICIAL_SERVICES } from 'ng-next-core';
import { libraryOf } from '../libraries/index.js';
import type { Span } from '../support/span.js';
import { coreOf, Speller } from '../support/spelling.js';
import { wildcard } from '../support/wildcard.js';
import type { Linked } from './linked.js';

/** Many libraries start their modules' names with these. */
const SHARED_FAMILY = /^(ui|ng|angular\w*)$/;

const familyOf = (name: string): string => name.split('.')[0];

/** A place where the project's running code names a module. */
export interface ModuleUse {
  name: string;
  /** The call. */
  place: Span;
  /** The text of the name, if the call's file has it. */
  span?: Span;
}

/** The modules that the project names, and which of them nothing creates. */
export class ModuleUses {
  readonly all: ModuleUse[] = [];
  /** Modules that look like the project's own and are not created, each with its first use. */
  readonly absent = new Map<string, ModuleUse>();
  private readonly known: string[];
  private readonly speller: Speller;
  private readonly mayBeComputed: (name: string) => boolean;
  private unused?: Speller;

  constructor(private readonly linked: Linked) {
    const { modules, evaluator, apps, running, loading } = linked;
    this.known = [...modules.creations.keys(), ...Object.keys(OFFICIAL_SERVICES)];
    this.speller = new Speller(this.known);
    this.mayBeComputed = wildcard(modules.computedNames);
    for (const [user, requirements] of [...modules.requirements, ['', apps.started] as const]) {
      for (const { name, place, span, isOwn, isImport } of requirements)
        if (name !== undefined && isOwn && !isImport && loading.mayRun(place.file))
          this.add({ name, place, span }, () => this.looksOwn(name, user));
    }
    const lookUp = (name: string | undefined, place: Span, span?: Span): void => {
      if (name !== undefined) this.add({ name, place, span }, () => !modules.unread.has(name));
    };
    for (const summary of running.filter(({ isLibrary }) => !isLibrary)) {
      for (const { name, place, requires, certain } of summary.modules)
        if (certain && !requires)
          lookUp(evaluator.text(name), place, name.kind === 'text' ? name.place : undefined);
      for (const registration of summary.registrations.filter(({ origin }) => origin !== 'hand')) {
        const { module, place, pinned } = registration;
        lookUp(
          modules.of(registration),
          place,
          pinned && module?.kind === 'text' ? module.place : undefined,
        );
      }
    }
  }

  suggestionFor(name: string): string | undefined {
    return nearest(name, this.speller.candidatesFor(name), 2);
  }

  private add(use: ModuleUse, isOwn: () => boolean): void {
    const { name } = use;
    this.all.push(use);
    if (this.linked.modules.exists(name) || this.absent.has(name)) return;
    if (!this.mayBeLibrary(name) && isOwn()) this.absent.set(name, use);
  }

  private mayBeLibrary(name: string): boolean {
    const { libraries, generatedModules } = this.linked.loader;
    const letters = coreOf(name);
    const isAbsent = [...libraries.absent.keys()].some((absent) =>
      coreOf(absent).includes(letters),
    );
    return (
      libraryOf(name) !== undefined ||
      isAbsent ||
      this.mayBeComputed(name) ||
      generatedModules().has(name)
    );
  }

  /** It is named after its user, or spelt almost like a module that would otherwise go unused. */
  private looksOwn(name: string, user: string): boolean {
    const family = familyOf(name);
    if (family !== name && family === familyOf(user) && !SHARED_FAMILY.test(family)) return true;
    this.unused ??= new Speller(
      this.known.filter((known) => !this.linked.modules.required.has(known)),
    );
    const others = this.unused.candidatesFor(name).filter((known) => known !== user);
    return name.length > 4 && nearest(name, others, name.length > 12 ? 2 : 1) !== undefined;
  }
}
