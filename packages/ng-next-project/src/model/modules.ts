import { addTo, OFFICIAL_SERVICES } from 'ng-next-core';
import type { ModuleCall, Registration, Summary } from '../summary/summary.js';
import { type Import, type Injectable, type Value } from '../summary/value.js';
import type { Span } from '../support/span.js';
import { isInstalled } from '../host/files.js';
import { coreOf } from '../support/spelling.js';
import type { Evaluator } from './evaluator.js';
import type { Listings } from './listings.js';
import type { ProjectSymbol } from './symbols.js';

export interface Requirement {
  /** Absent if it is computed. For an import that was not read, the import's specifier. */
  name?: string;
  place: Span;
  /** The text of the name, if it is written in the list. */
  span?: Span;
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
    files: Summary[],
    private readonly evaluator: Evaluator,
    private readonly listings: Listings,
    private readonly isAllowed: (name: string) => boolean,
  ) {
    for (const { modules, isLibrary, uses } of files) {
      for (const call of modules.filter(({ requires }) => requires)) {
        for (const name of evaluator.patterns(call.name)) {
          if (!name.includes('*')) addTo(this.creations, name, call);
          else if (call.certain && !isLibrary) this.computedNames.push(name);
          if (call.owner) this.classNames.set(call.owner, name);
        }
      }
      for (const { role, target, registration } of uses) {
        if (!registration?.module || (role !== 'config' && role !== 'provider')) continue;
        this.blocks.set(evaluator.subjectOf(evaluator.injectable(target)), registration);
      }
    }
    for (const { modules, additions, probed, isLibrary } of files) {
      const optional = probed.flatMap((name) => evaluator.patterns(name));
      const isNeeded = ({ name }: Requirement): boolean =>
        name === undefined || !optional.includes(name) || this.exists(name);
      for (const { name, requires, place, certain } of modules)
        if (requires)
          this.require(
            evaluator.patterns(name),
            this.listed(requires, place, certain && !isLibrary).filter(isNeeded),
          );
      for (const { module, requires, place } of additions)
        this.require([this.nameOf(module) ?? '*'], this.listed(requires, place, !isLibrary));
    }
  }

  /** Takes a name, a module or an @NgModule class. */
  nameOf(given: Value | undefined): string | undefined {
    const value = this.evaluator.only(given);
    if (value?.kind === 'callable') return this.classNames.get(value.callable);
    if (value?.kind === 'import') return officialModule(value.source);
    return this.evaluator.text(value?.kind === 'module' ? value.name : value);
  }

  of(registration: Registration | undefined): string | undefined {
    return registration && this.allOf(registration)[0];
  }

  /** Other libraries let several modules list one class. */
  allOf(registration: Registration): (string | undefined)[] {
    const { origin, pinned, target, module, block } = registration;
    const cls = origin !== 'hand' && !pinned ? this.evaluator.injectable(target) : undefined;
    const owners = cls && this.listings.owners.get(cls)?.map(({ name }) => name);
    return (owners ?? [module ?? (block && this.blocks.get(block)?.module)]).map((value) =>
      this.nameOf(value),
    );
  }

  exists(name: string): boolean {
    return (
      this.creations.has(name) || Object.hasOwn(OFFICIAL_SERVICES, name) || this.isAllowed(name)
    );
  }

  symbolOf(name: string): ProjectSymbol {
    const calls = this.creations.get(name) ?? [];
    const declarations = calls.map((call) => {
      const written = this.evaluator.only(call.name);
      return written?.kind === 'text' ? written.place : call.place;
    });
    const isLibrary = calls.every(
      ({ place }) => this.evaluator.imports.files.get(place.file)!.isLibrary,
    );
    return {
      id: `module:${name}`,
      kind: 'module',
      name,
      declarations,
      definition: calls.at(0)?.place,
      isLibrary,
    };
  }

  /** The modules in a list. A function there is a config block. */
  listed(list: Value, place: Span, isOwn: boolean): Requirement[] {
    return this.evaluator.items(list).flatMap((item): Requirement[] => {
      const name = this.nameOf(item);
      const isHere =
        item.kind === 'text' &&
        item.place.file === place.file &&
        item.place.start > place.start &&
        item.place.end < place.end;
      if (name !== undefined)
        return [{ name, place, span: isHere ? item.place : undefined, isOwn }];
      if (this.evaluator.injectable(item)) return [];
      if (item.kind === 'import')
        return this.behindImport(item).map((entry) => ({ ...entry, place, isOwn }));
      const made = this.madeByLibrary(item);
      if (made.length > 0) return made.map((entry) => ({ ...entry, place, isOwn }));
      const patterns = this.evaluator.patterns(item.kind === 'module' ? item.name : item);
      return patterns.map((entry) => ({
        name: entry.includes('*') ? undefined : entry,
        place,
        isOwn,
      }));
    });
  }

  /** A bundle hides what it exports, so it stands for the modules that it creates. */
  private behindImport(item: Import): Pick<Requirement, 'name' | 'isImport'>[] {
    const summary = this.evaluator.imports.fileOf(item);
    const names =
      summary?.modules.flatMap(
        ({ name, requires }) => (requires && this.evaluator.text(name)) ?? [],
      ) ?? [];
    if (names.length > 0) return names.map((name) => ({ name }));
    return [summary && !summary.isLibrary ? {} : { name: item.source, isImport: true }];
  }

  /** Some libraries offer a function that creates their module, as in `angularDragula(angular)`. */
  private madeByLibrary(item: Value): Pick<Requirement, 'name' | 'isImport'>[] {
    if (item.kind !== 'call') return [];
    const maker = item.callee;
    if (maker.kind === 'import')
      return this.evaluator.imports.fileOf(maker)?.isLibrary === false
        ? []
        : this.behindImport(maker);
    if (maker.kind !== 'global') return [];
    const core = coreOf(maker.path.join(''));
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
