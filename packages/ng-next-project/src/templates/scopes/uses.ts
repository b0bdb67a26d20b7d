import { addTo } from 'ng-next-core';
import { looksLikeAlias } from '../../support/names.js';
import type { Controller } from '../views/view.js';
import { type Reference, referencesIn } from './references.js';
import type { Bound, Showing } from './walk.js';

export interface Use extends Reference {
  readonly bound: Bound;
  /** `name`, or `alias.member` if the root is or may be a controller. */
  readonly key: string;
}

/** AngularJS creates what is missing on the way to a model. A binding seldom gets that far. */
function creates({ access, bound }: Use, isExact: boolean): boolean {
  return access === 'write' || (access === 'model' && (isExact || bound.attribute === 'ngModel'));
}

/** The names that one showing of a template uses, and those that it creates by itself. */
export class Uses {
  readonly all: Use[] = [];
  readonly created = new Set<string>();

  constructor(readonly showing: Showing) {
    for (const bound of showing.expressions) {
      for (const { root, member, access, depth } of referencesIn(bound.reading)) {
        const isAlias = looksLikeAlias(root.name) || bound.scope.controllerNamed(root.name);
        const key = isAlias && member ? `${root.name}.${member.name}` : root.name;
        const use = { root, member, access, depth, bound, key };
        this.all.push(use);
        if (creates(use, depth === (key === root.name ? 0 : 1))) this.created.add(key);
        // `$parent.name = …`
        if ((key === '$parent' || key === '$root') && member && creates(use, depth === 1))
          this.created.add(member.name);
      }
    }
    for (const { loop } of showing.expressions)
      if (loop && 'alias' in loop && loop.alias) this.created.add(loop.alias.name);
  }
}

/** What the templates of the whole project put on scopes that others may inherit. */
export class Surroundings {
  /** Every alias, local and created name. */
  readonly names = new Set<string>();
  readonly aliases = new Set<string>();
  /** `alias.member`, created by a template whose controller is not known. */
  readonly createdByGuests = new Set<string>();
  /** The names that routed templates inherit, unless some outlet has an unknown scope. */
  atOutlets: Set<string> | undefined = new Set();
  /** The controllers around outlets, by alias. `undefined` stands for any other variable. */
  private readonly outletControllers = new Map<string, (Controller | undefined)[]>();

  constructor(
    everyUses: Uses[],
    /** Of controllers that have no template in sight, and so may be around any other. */
    otherAliases: string[],
    /** Without the page, anything may be around the outermost templates. */
    readonly hasPage: boolean,
  ) {
    for (const alias of otherAliases)
      for (const set of [this.names, this.atOutlets]) set?.add(alias);
    const scopes = new Set(
      everyUses.flatMap(({ showing }) =>
        [...showing.expressions, ...showing.outlets].map(({ scope }) => scope),
      ),
    );
    for (const scope of scopes) {
      if (scope.parent) scopes.add(scope.parent);
      for (const name of scope.variables.keys()) this.names.add(name);
      for (const alias of scope.controllers.keys()) this.aliases.add(alias);
    }
    for (const { all, created, showing } of everyUses) {
      for (const use of all) {
        if (!created.has(use.key)) continue;
        if (!use.bound.scope.find(use.root.name)) this.createdByGuests.add(use.key);
      }
      for (const name of created) this.names.add(name);
      for (const { scope, reach } of showing.outlets) {
        if (reach === 'unknown') this.atOutlets = undefined;
        for (const name of scope.names()) {
          this.atOutlets?.add(name);
          addTo(this.outletControllers, name, scope.controllerNamed(name));
        }
      }
    }
    for (const alias of otherAliases) this.outletControllers.delete(alias);
  }

  /** The one controller that a routed template can inherit under this alias. */
  inheritedAs(alias: string): Controller | undefined {
    const all = this.atOutlets && this.outletControllers.get(alias);
    return all?.length === 1 ? all[0] : undefined;
  }
}
