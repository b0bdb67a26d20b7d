import { addTo, CONTROLLER_LOCALS } from 'ng-next-core';
import type { FileFacts, Injectable, Options, Ref, Use } from '../summary/model.js';
import type { Linker } from './linker.js';
import type { Modules } from './modules.js';

/** Stands for locals whose names cannot be seen. */
export const ANY = '';

/** Stands for the resolves of a parent state that cannot be told. */
const ANY_STATE = ' ';

/** The locals that a library passes to the controllers that it builds, by the name of its module. */
const LIBRARY_LOCALS: Record<string, string[]> = {
  'dialogs.main': ['data'],
  'dialogs.services': ['data'],
  angularModalService: ['close'],
  'ui.bootstrap.dialog': ['dialog'],
  adf: ['widget', 'config'],
  'adf.provider': ['widget', 'config'],
};
/** No app would give these names to a service. */
const MODAL_LOCALS = ['$uibModalInstance', '$modalInstance', 'mdPanelRef'];

const STATE_LOCALS = ['$transition$', '$state$', '$stateParams', '$resolve$'];
const LOCALS_OF_KIND: Partial<Record<Options['kind'], string[]>> = {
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
  private readonly states = new Map<string, Options[]>();
  private readonly allOfStates = new Set<string>();
  /** Given to a controller that is computed, so to any that has a name or is kept in some object. */
  private readonly floating = new Set<string>();
  private readonly ofLibraries = new Set(MODAL_LOCALS);
  /** Angular Material gives a dialog or toast all its options. */
  private readonly passesOptions: boolean;
  /** Controllers that a router is seen to build. */
  private readonly routed = new Set<Injectable | string | undefined>();
  private readonly byController = new Map<Injectable | string, Set<string>>();
  private readonly cache = new Map<Options | Options[], Set<string>>();

  constructor(
    files: FileFacts[],
    private readonly linker: Linker,
    modules: Modules,
  ) {
    const isUsed = (module: string): boolean =>
      modules.creations.has(module) || modules.required.has(module);
    this.passesOptions = ['ngMaterial', 'material.core'].some(isUsed);
    for (const [module, names] of Object.entries(LIBRARY_LOCALS))
      for (const name of isUsed(module) ? names : []) this.ofLibraries.add(name);
    for (const name of this.ofLibraries) this.all.add(name);
    for (const { target, name, certain } of files.flatMap((facts) => facts.optionsUses)) {
      const value = linker.resolve(target);
      if (value.kind !== 'object' || !value.definition) continue;
      value.definition.certain ||= certain;
      value.definition.name = name ?? value.definition.name;
    }
    const own = files.filter((facts) => !facts.isLibrary);
    const options = own.flatMap((facts) => facts.options);
    for (const entry of options) {
      const name = entry.kind === 'state' ? linker.text(entry.name) : undefined;
      if (name !== undefined) addTo(this.states, name, entry);
      for (const key of this.keysOf(entry.locals).filter((local) => local !== ANY)) {
        this.all.add(key);
        if (entry.kind === 'state' || entry.kind === 'view') this.allOfStates.add(key);
      }
    }
    for (const entry of options.filter(({ controller }) => controller)) {
      this.give(entry.controller!, this.ofOptions(entry));
      if (entry.certain && entry.kind !== 'modal')
        this.routed.add(this.controllerOf(entry.controller!));
    }
    for (const use of own.flatMap((facts) => facts.uses)) {
      if (use.role === 'controller' && use.locals)
        this.give(use.target, new Set(this.keysOf([use.locals])));
    }
  }

  /** As several sets, which spares copying the big ones for each use. */
  of(use: Use): Names[] {
    const { role, options, registration } = use;
    const sets: Names[] = [
      new Set([...(LOCALS_OF_ROLE[role] ?? []), ...this.keysOf(use.locals ? [use.locals] : [])]),
    ];
    if (role === 'controller') {
      const name =
        registration?.kind === 'controller' ? this.linker.text(registration.name) : undefined;
      const target = this.linker.injectable(use.target);
      for (const key of [target, name]) sets.push((key && this.byController.get(key)) || NONE);
      const isNamed = registration?.kind === 'controller';
      if (isNamed || options?.certain === false) sets.push(this.floating);
      const isLoose = isNamed
        ? !this.routed.has(name ?? '') && !this.routed.has(target)
        : options?.kind === 'modal' || options?.certain === false;
      if (isLoose) sets.push(this.ofLibraries);
    }
    const takesResolves = options?.kind === 'state' || options?.kind === 'view';
    if (options && (role === 'controller' || takesResolves)) sets.push(this.ofOptions(options));
    return sets.some((names) => names.has(ANY_STATE)) ? [...sets, this.allOfStates] : sets;
  }

  /** The name of a controller, without its alias, or else the controller itself. */
  controllerOf(ref: Ref | undefined): Injectable | string | undefined {
    return (
      this.linker
        .text(ref)
        ?.split(/\s+as\s/)[0]
        .trim() ?? this.linker.injectable(ref)
    );
  }

  private give(controller: Ref, names: Names): void {
    for (const key of this.linker.options(controller).map((option) => this.controllerOf(option))) {
      const given =
        key === undefined ? this.floating : (this.byController.get(key) ?? new Set<string>());
      if (key !== undefined) this.byController.set(key, given);
      for (const name of names) if (key !== undefined || name !== ANY) given.add(name);
    }
  }

  private keysOf(refs: Ref[]): string[] {
    return refs
      .flatMap((ref) => this.linker.items(ref))
      .flatMap((value) => {
        if (value.kind !== 'object') return [ANY];
        // ui-router also takes a list of `{ token, resolveFn }`.
        const token =
          value.properties.has('resolveFn') || value.properties.has('provide')
            ? (value.properties.get('token') ?? value.properties.get('provide'))
            : undefined;
        return token ? [this.linker.text(token) ?? ANY] : [...value.properties.keys()];
      });
  }

  private ofOptions(options: Options): Names {
    const isRouted = options.kind === 'state' || options.kind === 'view';
    return this.remember(options, () => {
      const own = [
        ...(LOCALS_OF_KIND[options.kind] ?? []),
        ...this.keysOf(options.locals),
        ...((this.passesOptions && options.keys) || []),
      ];
      // Only shaped like a modal, it may as well be a view of some state.
      if (!isRouted)
        return !options.certain && options.kind === 'modal'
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

  private remember(key: Options | Options[], find: () => string[]): Names {
    let names = this.cache.get(key);
    if (!names) {
      // Stored first, as states may name each other as parents.
      this.cache.set(key, (names = new Set()));
      for (const name of find()) names.add(name);
    }
    return names;
  }

  /** Undefined if the parent cannot be told. */
  private parentsOf({ outer, parentName, name, certain }: Options): Options[] | undefined {
    if (outer) return [outer];
    const parent = parentName && this.linker.resolve(parentName);
    if (parent?.kind === 'object')
      return parent.definition
        ? [parent.definition]
        : this.states.get(this.linker.text(parent.properties.get('name')) ?? ANY);
    if (parent) return this.states.get(this.linker.text(parent) ?? ANY);
    const own = this.linker.text(name);
    if (own?.includes('.')) return this.states.get(own.slice(0, own.lastIndexOf('.')));
    // Code of the app's own may put a state that it is handed under any parent.
    return certain && own !== undefined ? [] : undefined;
  }
}
