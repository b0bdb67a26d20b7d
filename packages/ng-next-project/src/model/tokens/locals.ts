import { addTo, CONTROLLER_LOCALS } from 'ng-next-core';
import type { Summary, Use } from '../../summary/summary.js';
import { type Definition, type Injectable, type Value } from '../../summary/value.js';
import type { Evaluator } from '../evaluator.js';
import { LIBRARIES } from '../../libraries/index.js';
import type { Modules } from '../modules.js';

/** Stands for locals whose names cannot be seen. */
export const ANY = '';

/** Stands for the resolves of a parent state that cannot be told. */
const ANY_STATE = ' ';

const MODAL_LOCALS = LIBRARIES.flatMap(({ modalLocals = [] }) => modalLocals);
const STATE_LOCALS = ['$transition$', '$state$', '$stateParams', '$resolve$'];
const LOCALS_OF_KIND: Partial<Record<Definition['kind'], string[]>> = {
  state: STATE_LOCALS,
  view: STATE_LOCALS,
  route: ['$template'],
  modal: [...MODAL_LOCALS, 'locals'],
};
const LOCALS_OF_ROLE: Partial<Record<Use['role'], string[]>> = {
  controller: CONTROLLER_LOCALS,
  decorator: ['$delegate'],
  template: ['$element', '$attrs'],
  invoke: ['$match', '$stateParams'],
};

type Names = ReadonlySet<string>;
const NONE: Names = new Set();

/** Works out which locals an injectable is given, from all the places that may call it. */
export class Locals {
  /** Every local of the project, for an injectable whose callers are not known. */
  readonly all = new Set([
    ...CONTROLLER_LOCALS,
    '$delegate',
    ...Object.values(LOCALS_OF_KIND).flat(),
  ]);
  private readonly states = new Map<string, Definition[]>();
  private readonly allOfStates = new Set<string>();
  /** Given to a controller that is computed, so to any that has a name or is kept in some object. */
  private readonly floating = new Set<string>();
  private readonly ofLibraries = new Set(MODAL_LOCALS);
  /** Angular Material gives a dialog or toast all its options. */
  private readonly passesOptions: boolean;
  /** Controllers that a router is seen to build. */
  private readonly routed = new Set<Injectable | string | undefined>();
  private readonly byController = new Map<Injectable | string, Set<string>>();
  /** What other places say of an options object: that AngularJS gets it, and under which name. */
  private readonly handed = new Set<Definition>();
  private readonly givenNames = new Map<Definition, Value>();
  /** Assigned to the `resolve` of something that is out of sight. */
  private readonly loose: Names;
  private readonly cache = new Map<Definition | Definition[], Set<string>>();

  constructor(
    files: Summary[],
    private readonly evaluator: Evaluator,
    modules: Modules,
  ) {
    const isUsed = (module: string): boolean =>
      modules.creations.has(module) || modules.required.has(module);
    const used = LIBRARIES.filter((library) => library.modules.some(isUsed));
    this.passesOptions = used.some(({ passesOptions }) => passesOptions);
    for (const name of used.flatMap(({ locals = [] }) => locals)) this.ofLibraries.add(name);
    for (const name of this.ofLibraries) this.all.add(name);
    for (const { target, name, certain } of files.flatMap(({ definitionUses }) => definitionUses)) {
      for (const value of evaluator.all(target)) {
        const definition = value.kind === 'shape' && value.shape.definition;
        if (definition && certain) this.handed.add(definition);
        if (definition && name) this.givenNames.set(definition, name);
      }
    }
    const own = files.filter((summary) => !summary.isLibrary);
    this.loose = new Set(own.flatMap(({ looseLocals }) => looseLocals));
    const options = own.flatMap((summary) => summary.definitions);
    for (const entry of options) {
      const name = entry.kind === 'state' ? this.nameOf(entry) : undefined;
      if (name !== undefined) addTo(this.states, name, entry);
      for (const key of this.keysOf(entry.locals).filter((local) => local !== ANY)) {
        this.all.add(key);
        if (entry.kind === 'state' || entry.kind === 'view') this.allOfStates.add(key);
      }
    }
    for (const entry of options.filter(({ controller }) => controller)) {
      this.give(entry.controller!, this.ofOptions(entry));
      if (this.isCertain(entry) && entry.kind !== 'modal')
        this.routed.add(this.controllerOf(entry.controller!));
    }
    for (const use of own.flatMap((summary) => summary.uses)) {
      if (use.role === 'controller' && use.locals)
        this.give(use.target, new Set(this.keysOf([use.locals])));
    }
  }

  /** It is seen to be handed to AngularJS, and not just shaped like it. */
  isCertain(definition: Definition | undefined): boolean {
    return definition !== undefined && (definition.certain || this.handed.has(definition));
  }

  /** As several sets, which spares copying the big ones for each use. */
  of(use: Use): Names[] {
    const { role, definition: options, registration } = use;
    const isUnsure = options !== undefined && !this.isCertain(options);
    const sets: Names[] = [
      new Set([...(LOCALS_OF_ROLE[role] ?? []), ...this.keysOf(use.locals ? [use.locals] : [])]),
    ];
    if (role === 'controller') {
      const name =
        registration?.kind === 'controller' ? this.evaluator.text(registration.name) : undefined;
      const target = this.evaluator.injectable(use.target);
      for (const key of [target, name]) sets.push((key && this.byController.get(key)) || NONE);
      const isNamed = registration?.kind === 'controller';
      if (isNamed || isUnsure) sets.push(this.floating);
      const isLoose = isNamed
        ? !this.routed.has(name ?? '') && !this.routed.has(target)
        : options?.kind === 'modal' || isUnsure;
      if (isLoose) sets.push(this.ofLibraries);
      if (isNamed || (options && options.kind !== 'directive')) sets.push(this.loose);
    }
    const takesResolves = options?.kind === 'state' || options?.kind === 'view';
    if (options && (role === 'controller' || takesResolves)) sets.push(this.ofOptions(options));
    return sets.some((names) => names.has(ANY_STATE)) ? [...sets, this.allOfStates] : sets;
  }

  /** The name of a controller, without its alias, or else the controller itself. */
  controllerOf(value: Value | undefined): Injectable | string | undefined {
    return (
      this.evaluator
        .text(value)
        ?.split(/\s+as\s/)[0]
        .trim() ?? this.evaluator.injectable(value)
    );
  }

  private give(controller: Value, names: Names): void {
    for (const key of this.evaluator
      .options(controller)
      .map((option) => this.controllerOf(option))) {
      const given =
        key === undefined ? this.floating : (this.byController.get(key) ?? new Set<string>());
      if (key !== undefined) this.byController.set(key, given);
      for (const name of names) if (key !== undefined || name !== ANY) given.add(name);
    }
  }

  private keysOf(values: Value[]): string[] {
    return values
      .flatMap((value) => this.evaluator.items(value))
      .flatMap((value) => {
        if (value.kind !== 'shape') return [ANY];
        const { members, isOpen } = this.evaluator.entries(value.shape);
        // ui-router also takes a list of `{ token, resolveFn }`.
        const isListed = members.has('resolveFn') || members.has('provide');
        const token = isListed ? (members.get('token') ?? members.get('provide')) : undefined;
        if (token) return [this.evaluator.text(token) ?? ANY];
        return isOpen ? [...members.keys(), ANY] : [...members.keys()];
      });
  }

  private ofOptions(options: Definition): Names {
    const isRouted = options.kind === 'state' || options.kind === 'view';
    return this.remember(options, () => {
      const own = [
        ...(LOCALS_OF_KIND[options.kind] ?? []),
        ...this.keysOf(options.locals),
        ...((this.passesOptions && options.keys) || []),
      ];
      // Only shaped like a modal, it may as well be a view of some state.
      if (!isRouted)
        return !this.isCertain(options) && options.kind === 'modal'
          ? [...own, ...STATE_LOCALS, ANY_STATE]
          : own;
      const parents = this.parentsOf(options);
      if (!parents) return [...own, ANY_STATE];
      return [
        ...own,
        ...this.remember(parents, () => parents.flatMap((parent) => [...this.ofOptions(parent)])),
      ];
    });
  }

  private remember(key: Definition | Definition[], find: () => string[]): Names {
    let names = this.cache.get(key);
    if (!names) {
      // Stored first, as states may name each other as parents.
      this.cache.set(key, (names = new Set()));
      for (const name of find()) names.add(name);
    }
    return names;
  }

  private nameOf(definition: Definition): string | undefined {
    return this.evaluator.text(this.givenNames.get(definition) ?? definition.name);
  }

  /** Undefined if the parent cannot be told. */
  private parentsOf(definition: Definition): Definition[] | undefined {
    const { outer, parentName } = definition;
    if (outer) return [outer];
    const parent = parentName && this.evaluator.resolve(parentName);
    if (parent?.kind === 'shape')
      return parent.shape.definition
        ? [parent.shape.definition]
        : this.states.get(this.evaluator.text(this.evaluator.member(parent, 'name')) ?? ANY);
    if (parent) return this.states.get(this.evaluator.text(parent) ?? ANY);
    const own = this.nameOf(definition);
    if (own?.includes('.')) return this.states.get(own.slice(0, own.lastIndexOf('.')));
    // Code of the app's own may put a state that it is handed under any parent.
    return this.isCertain(definition) && own !== undefined ? [] : undefined;
  }
}
