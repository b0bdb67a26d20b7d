import type { Members } from '../../model/members.js';
import type { Span } from '../../support/span.js';
import type { Controller, ScopeOwner } from '../views/view.js';
import type { Directive } from '../views/directives.js';
import type { Element } from '../markup/parse.js';
import type { Reading } from './readings.js';
import type { Reference } from './references.js';

export interface BoundExpression extends Reading {
  readonly scope: Scope;
  /** Those of the element whose attribute it is. */
  readonly directives: readonly Directive[];
  readonly references: readonly Reference[];
}

/** What markup declares by itself. */
export interface Local {
  /** `item`, `key` and `collection` come from `ng-repeat` or `ng-options`. */
  readonly type: 'item' | 'key' | 'collection' | 'number' | 'boolean' | 'any';
  readonly collection?: BoundExpression;
  /** Absent for `$index` and its like. */
  readonly span?: Span;
}

/** A reference that may create a name, as a model does. */
export interface Assignment {
  readonly expression: BoundExpression;
  readonly reference: Reference;
}

export type Definition =
  | { readonly is: 'alias'; readonly owner: ScopeOwner; readonly controller: Controller }
  | { readonly is: 'member'; readonly owner: ScopeOwner; readonly members: Members }
  | ({ readonly is: 'local' } & Local);

/** Why a scope may have names that cannot be listed. */
export type Opening =
  /** Its markup is computed in part, or has a fault that is reported by itself. */
  | { readonly is: 'unreadable' }
  /** Nothing shows what it inherits from. */
  | { readonly is: 'anywhere' }
  /** The page around a router's outlet was not found. */
  | { readonly is: 'unseen-page' }
  /** A directive on the element is not known, or makes scopes by hand. */
  | {
      readonly is: 'element';
      readonly element: Element;
      readonly directives: readonly Directive[];
      readonly unknown: string[];
    };

export interface LookUp {
  /** The nearest on each way outwards. */
  readonly definitions: Definition[];
  /** The scopes on the way that lack the name. */
  readonly passed: Scope[];
}

/**
 * A scope as markup shows it. A template has one tree of them, however often it is shown, and so
 * the root of that tree has a parent for each place that shows it.
 */
export class Scope {
  readonly locals = new Map<string, Local>();
  /** The controllers and directives that fill it. */
  readonly owners: ScopeOwner[] = [];
  /** Directives that may show the content with their own scope, in place of this one. */
  readonly possibleOwners: ScopeOwner[] = [];
  /** By the name at their root. */
  readonly assignments = new Map<string, Assignment[]>();
  opening?: Opening;
  /** The scope of AngularJS that an assignment goes to. */
  readonly real: Scope;

  /** A `layer` is no scope of AngularJS. It holds names that only a part of the markup sees. */
  constructor(
    readonly parents: () => readonly Scope[] = () => [],
    layerOf?: Scope,
  ) {
    this.real = layerOf?.real ?? this;
  }

  child(): Scope {
    return new Scope(() => [this]);
  }

  layer(): Scope {
    return new Scope(() => [this], this);
  }

  with(owner: ScopeOwner): this {
    this.owners.push(owner);
    return this;
  }

  opened(opening: Opening): this {
    this.opening = opening;
    return this;
  }

  lookUp(name: string): LookUp {
    const found: LookUp = { definitions: [], passed: [] };
    const scopes = new Set<Scope>([this]);
    for (const scope of scopes) {
      const own = scope.definitionsOf(name);
      found.definitions.push(...own);
      if (own.length > 0) continue;
      found.passed.push(scope);
      for (const parent of scope.parents()) scopes.add(parent);
    }
    return found;
  }

  controllersNamed(name: string): Controller[] {
    return this.lookUp(name).definitions.flatMap((one) =>
      one.is === 'alias' ? one.controller : [],
    );
  }

  /** Itself and all that it may inherit from, the nearest first. */
  inSight(): Scope[] {
    return this.lookUp('').passed;
  }

  /** Those that it defines itself. */
  names(): string[] {
    const given = this.owners.flatMap(({ aliases, scope }) => [
      ...aliases.keys(),
      ...scope.names.keys(),
    ]);
    return [...this.locals.keys(), ...given];
  }

  private definitionsOf(name: string): Definition[] {
    const local = this.locals.get(name);
    if (!local && this.owners.length === 0) return [];
    const given = this.owners.flatMap((owner) => definitionIn(owner, name) ?? []);
    // `ng-init` often gives a first value to what a controller has too.
    return local && given.length === 0 ? [{ is: 'local', ...local }] : given;
  }
}

export function definitionIn(owner: ScopeOwner, name: string): Definition | undefined {
  const { aliases, controller, scope } = owner;
  if (controller && aliases.has(name)) return { is: 'alias', owner, controller };
  return scope.names.has(name) ? { is: 'member', owner, members: scope } : undefined;
}
