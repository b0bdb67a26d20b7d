import type { Declaration } from '../summary/value.js';
import type { Place } from '../support/finding.js';
import type { Options, Program, Repeat } from './expressions/index.js';

// What the type checker is told of a template that is tied to a controller.

/** Decoded text that knows where each of its characters was written. */
export interface Snippet {
  readonly text: string;
  placeAt(offset: number): Place;
}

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

export interface BindingTarget {
  readonly mode: '<' | '=' | '@' | '&';
  readonly property: string;
  /** Absent if the binding goes to the scope, or the controller is out of sight. */
  readonly declaration?: Declaration;
}

export interface BoundExpression {
  /** Its spans are offsets into `source`, which is one attribute's value or one run of text. */
  readonly program: Program;
  readonly source: Snippet;
  readonly scope: TemplateScope;
  /** The normalised name of the attribute, such as `ngClick`. */
  readonly attribute?: string;
  /** A `handler` is called with locals of its caller's choice, and a `model` may be assigned. */
  readonly use: 'value' | 'interpolation' | 'handler' | 'model';
  readonly binding?: BindingTarget;
  /** For the collection of a loop, the whole loop. */
  readonly loop?: Repeat | Options;
}

/** One use of a template. A template that two controllers share has two. */
export interface LinkedTemplate {
  /** The same for every use of one template. */
  readonly place: Place;
  /** In document order, with those of the templates that it includes. */
  readonly expressions: readonly BoundExpression[];
}
