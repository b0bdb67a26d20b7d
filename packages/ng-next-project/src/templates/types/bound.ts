import type { Declaration } from '../../summary/value.js';
import type { Reading } from '../scopes/readings.js';

// What the type checker is told of a template that is tied to a controller.

export type Variable =
  /** An alias such as `$ctrl`. */
  | { readonly kind: 'controller'; readonly declaration?: Declaration }
  /** From `ng-repeat` or `ng-options`. `collection` itself is what `as` names. */
  | { readonly kind: 'item' | 'key' | 'collection'; readonly collection: BoundExpression }
  | { readonly kind: 'number' | 'boolean' | 'any' };

/** A name that is in no scope of the chain has no known type. */
export interface TemplateScope {
  readonly parent?: TemplateScope;
  readonly variables: ReadonlyMap<string, Variable>;
  /** Its controllers, each with the names that it puts on `$scope`. */
  readonly owners: readonly { names: ReadonlyMap<string, unknown>; declaration?: Declaration }[];
}

export interface BoundExpression extends Reading {
  readonly scope: TemplateScope;
}

/** One use of a template. A template that two controllers share has two. */
export interface LinkedTemplate {
  readonly expressions: readonly BoundExpression[];
}
