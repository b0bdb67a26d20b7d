import type { Attribute, Element } from '../markup/parse.js';
import type { Snippet } from '../markup/snippets.js';
import type { Template } from '../markup/template.js';
import type { Directive } from '../views/directives.js';
import type { ScopeOwner } from '../views/view.js';
import type { SyntaxFault } from './readings.js';
import type { Assignment, BoundExpression, Scope } from './scope.js';

/** An element with what `$compile` makes of it. */
export interface BoundElement {
  readonly element: Element;
  readonly template: Template;
  /** Within the same template. */
  readonly parent?: BoundElement;
  /** Those that match it, leaving out AngularJS's own. */
  readonly directives: readonly Directive[];
  /** The attributes that are neither a directive nor a binding. */
  readonly unclaimed: readonly Attribute[];
  /** From its `ng-controller`. */
  readonly controller?: ScopeOwner;
  /** The one that most of its attributes see, after `ng-repeat`, `ng-if` and `ng-controller`. */
  readonly scope: Scope;
  /** Those in its attributes. */
  readonly expressions: readonly BoundExpression[];
}

/** A template whose elements have their directives, and whose expressions have their scopes. */
export interface BoundTemplate {
  readonly template: Template;
  readonly root: Scope;
  /** Both in the order of the document. */
  readonly elements: BoundElement[];
  readonly expressions: BoundExpression[];
  readonly assignments: Assignment[];
  /** Each attribute's value, and each run of text. */
  readonly regions: { source: Snippet; scope: Scope }[];
  readonly faults: SyntaxFault[];
}
