import { addTo, OFFICIAL_SERVICES } from 'ng-next-core';
import type { FileFacts, Injectable, ModuleCall, Ref, Registration } from '../summary/model.js';
import type { Place } from '../support/finding.js';
import { isInstalled } from '../host/files.js';
import { coreOf } from '../support/spelling.js';
import { globalOf, type Linker } from './linker.js';
import type { Listings } from './listings.js';

export interface Requirement {
  /** Absent if it is computed. For an import that was not read, the import's specifier. */
  name?: string;
  place: Place;
  isImport?: boolean;
  /** It is in a call that is surely AngularJS's, in the project's own code. */
  isOwn: boolean;
}

/** The project's modules: who creates them, and what they require. */
export class Modules {
  /** Required, but created in no file that was read. */
  readonly unread = new Set<string>();
  readonly required = new Set<string>();
  readonly creations = new Map<string, ModuleCall[]>();
  readonly requirements = new Map<string, Requirement[]>();
  /** The patterns of names that modules are created under, where they are computed. */
  readonly computedNames: string[] = [];
  private readonly classNames = new Map<Injectable, string>();
  /** The registration of each config block and provider, for what it registers in turn. */
  private readonly blocks = new Map<Injectable | undefined, Registration>();

  constructor(
    files: FileFacts[],
    private readonly linker: Linker,
    private readonly listings: Listings,
    private readonly isAllowed: (name: string) => boolean,
  ) {
    for (const { modules, isLibrary, uses } of files) {
      for (const call of modules.filter(({ requires }) => requires)) {
        for (const name of linker.patterns(call.name)) {
          if (!name.includes('*')) addTo(this.creations, name, call);
          else if (call.certain && !isLibrary) this.computedNames.push(name);
          if (call.owner) this.classNames.set(call.owner, name);
        }
      }
      for (const { role, target, registration } of uses) {
        if (!registration?.module || (role !== 'config' && role !== 'provider')) continue;
        const block = linker.injectable(target);
        this.blocks.set(linker.injectable(block?.annotates) ?? block, registration);
      }
    }
    for (const { modules, additions, isLibrary } of files) {
      for (const { name, requires, place, certain } of modules)
        if (requires)
          this.require(linker.patterns(name), this.listed(requires, place, certain && !isLibrary));
      for (const { module, requires, place } of additions)
        this.require([this.nameOf(module) ?? '*'], this.listed(requires, place, !isLibrary));
    }
  }

  /** Takes a name, a module or an @NgModule class. */
  nameOf(ref: Ref | undefined): string | undefined {
    const value = ref && this.linker.resolve(ref);
    if (value?.kind === 'injectable') return this.classNames.get(value.injectable);
    if (value?.kind === 'import') return officialModule(value.source);
    return this.linker.text(value?.kind === 'module' ? value.name : value);
  }

  of(registration: Registration | undefined): string | undefined {
    return registration && this.allOf(registration)[0];
  }

  /** Other libraries let several modules list one class. */
  allOf(registration: Registration): (string | undefined)[] {
    const { origin, pinned, target, module, block } = registration;
    const cls = origin !== 'hand' && !pinned ? this.linker.injectable(target) : undefined;
    const owners = cls && this.listings.owners.get(cls)?.map(({ name }) => name);
    return (owners ?? [module ?? (block && this.blocks.get(block)?.module)]).map((ref) =>
      this.nameOf(ref),
    );
  }

  exists(name: string): boolean {
    return (
      this.creations.has(name) || Object.hasOwn(OFFICIAL_SERVICES, name) || this.isAllowed(name)
    );
  }

  /** The modules in a list. A function there is a config block. */
  listed(list: Ref, place: Place, isOwn: boolean): Requirement[] {
    return this.linker.items(list).flatMap((item): Requirement[] => {
      const name = this.nameOf(item);
      if (name !== undefined) return [{ name, place, isOwn }];
      if (item.kind === 'injectable') return [];
      if (item.kind === 'import')
        return this.behindImport(item).map((entry) => ({ ...entry, place, isOwn }));
      const made = this.madeByLibrary(item);
      if (made.length > 0) return made.map((entry) => ({ ...entry, place, isOwn }));
      const patterns = this.linker.patterns(item.kind === 'module' ? item.name : item);
      return patterns.map((entry) => ({
        name: entry.includes('*') ? undefined : entry,
        place,
        isOwn,
      }));
    });
  }

  /** A bundle hides what it exports, so it stands for the modules that it creates. */
  private behindImport(
    item: Extract<Ref, { kind: 'import' }>,
  ): Pick<Requirement, 'name' | 'isImport'>[] {
    const facts = this.linker.fileOf(item);
    const names =
      facts?.modules.flatMap(({ name, requires }) => (requires && this.linker.text(name)) ?? []) ??
      [];
    if (names.length > 0) return names.map((name) => ({ name }));
    return [facts && !facts.isLibrary ? {} : { name: item.source, isImport: true }];
  }

  /** Some libraries offer a function that creates their module, as in `angularDragula(angular)`. */
  private madeByLibrary(item: Ref): Pick<Requirement, 'name' | 'isImport'>[] {
    if (item.kind !== 'unknown' || item.clue?.is !== 'result') return [];
    const maker = item.clue.of;
    if (maker.kind === 'import')
      return this.linker.fileOf(maker)?.isLibrary === false ? [] : this.behindImport(maker);
    const core = coreOf(globalOf(maker)?.path.join('') ?? '');
    return [...this.creations]
      .filter(([name, [{ place }]]) => coreOf(name) === core && isInstalled(place.file))
      .map(([name]) => ({ name }));
  }

  private require(users: string[], requirements: Requirement[]): void {
    for (const user of users) {
      if (!this.requirements.has(user)) this.requirements.set(user, []);
      for (const requirement of requirements) addTo(this.requirements, user, requirement);
    }
    for (const name of requirements.flatMap((requirement) => requirement.name ?? [])) {
      this.required.add(name);
      if (!this.exists(name)) this.unread.add(name);
    }
  }
}

/** The package `angular-route` exports the name `ngRoute`. */
function officialModule(source: string): string | undefined {
  const name = source.replace(/^angular-(.)/, (_, letter: string) => `ng${letter.toUpperCase()}`);
  return Object.hasOwn(OFFICIAL_SERVICES, name) ? name : undefined;
}
