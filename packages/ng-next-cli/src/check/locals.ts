import { CONTROLLER_LOCALS } from 'babel-plugin-ng-class/analysis';
import type { FileFacts, Injectable, Options, Ref, Use } from '../facts/model.js';
import type { Linker } from './linker.js';
import { addTo } from './multimap.js';

/** Stands for locals whose names cannot be seen. */
export const ANY = '';

const STATE_LOCALS = ['$transition$', '$state$', '$stateParams', '$resolve$'];
const LOCALS_OF_KIND: Partial<Record<Options['kind'], string[]>> = {
  state: STATE_LOCALS,
  view: STATE_LOCALS,
  route: ['$template'],
  modal: ['$uibModalInstance', '$modalInstance', 'mdPanelRef', 'locals'],
};
const LOCALS_OF_ROLE: Partial<Record<Use['role'], string[]>> = {
  controller: CONTROLLER_LOCALS,
  decorator: ['$delegate'],
  template: ['$element', '$attrs'],
  invoke: ['$match', '$stateParams'],
};

type Names = ReadonlySet<string>;

/** Works out which locals an injectable is given, from all the places that may call it. */
export class Locals {
  /** Every local of the project, for an injectable whose callers are not known. */
  readonly all = new Set([...CONTROLLER_LOCALS, '$delegate', ...Object.values(LOCALS_OF_KIND).flat()]);
  private readonly states = new Map<string, Options[]>();
  private readonly allOfStates = new Set<string>();
  /** Given to controllers whose names are computed, so to any that is registered by name. */
  private readonly floating = new Set<string>();
  private readonly byController = new Map<Injectable | string, Names[]>();
  private readonly cache = new Map<Options, Names[]>();

  constructor(
    files: FileFacts[],
    private readonly linker: Linker,
  ) {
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
    for (const entry of options) if (entry.controller) this.give(entry.controller, this.ofOptions(entry));
    for (const use of own.flatMap((facts) => facts.uses)) {
      if (use.role === 'controller' && use.locals) this.give(use.target, [new Set(this.keysOf([use.locals]))]);
    }
  }

  /** As several sets, which spares copying the big ones for each use. */
  of(use: Use): Names[] {
    const { role, options, registration } = use;
    const sets: Names[] = [new Set([...(LOCALS_OF_ROLE[role] ?? []), ...this.keysOf(use.locals ? [use.locals] : [])])];
    if (role === 'controller') {
      const name = registration?.kind === 'controller' ? this.linker.text(registration.name) : undefined;
      const target = this.linker.injectable(use.target);
      sets.push(...((target && this.byController.get(target)) ?? []));
      if (registration?.kind === 'controller') sets.push(this.floating, ...(this.byController.get(name ?? ANY) ?? []));
    }
    const takesResolves = options?.kind === 'state' || options?.kind === 'view';
    if (options && (role === 'controller' || takesResolves)) sets.push(...this.ofOptions(options));
    return sets;
  }

  private give(controller: Ref, sets: Names[]): void {
    const key = this.linker.text(controller)?.split(/\s+as\s/)[0].trim() ?? this.linker.injectable(controller);
    for (const names of sets) {
      if (key !== undefined) addTo(this.byController, key, names);
      else for (const name of names) if (name !== ANY) this.floating.add(name);
    }
  }

  private keysOf(refs: Ref[]): string[] {
    return refs.flatMap((ref) => this.linker.items(ref)).flatMap((value) => {
      if (value.kind !== 'object') return [ANY];
      // ui-router also takes a list of `{ token, resolveFn }`.
      const token = value.properties.has('resolveFn') || value.properties.has('provide') ? (value.properties.get('token') ?? value.properties.get('provide')) : undefined;
      return token ? [this.linker.text(token) ?? ANY] : [...value.properties.keys()];
    });
  }

  private ofOptions(options: Options): Names[] {
    let sets = this.cache.get(options);
    if (sets) return sets;
    // Set first, as states may name each other as parents.
    this.cache.set(options, (sets = [new Set([...(LOCALS_OF_KIND[options.kind] ?? []), ...this.keysOf(options.locals)])]));
    const isRouted = options.kind === 'state' || options.kind === 'view';
    const parents = isRouted ? this.parentsOf(options) : [];
    if (parents) sets.push(...parents.flatMap((parent) => this.ofOptions(parent)));
    else sets.push(this.allOfStates);
    // Shaped like a directive or modal, it may as well be a view of some state.
    if (!isRouted && !options.certain && options.kind === 'modal') sets.push(this.allOfStates, new Set(STATE_LOCALS));
    return sets;
  }

  /** Undefined if the parent cannot be told. */
  private parentsOf({ outer, parentName, name, certain }: Options): Options[] | undefined {
    if (outer) return [outer];
    const parent = parentName && this.linker.resolve(parentName);
    if (parent?.kind === 'object') return parent.definition ? [parent.definition] : this.states.get(this.linker.text(parent.properties.get('name')) ?? ANY);
    if (parent) return this.states.get(this.linker.text(parent) ?? ANY);
    const own = this.linker.text(name);
    if (own?.includes('.')) return this.states.get(own.slice(0, own.lastIndexOf('.')));
    // Code of the app's own may put a state that it is handed under any parent.
    return certain && own !== undefined ? [] : undefined;
  }
}
