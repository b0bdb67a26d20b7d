import type { Span } from '../support/span.js';
import type { Shape, Value } from './value.js';

/** An object that has a template. It may turn out to define a registered component or directive. */
export interface ViewObject {
  shape: Shape;
  /** What the call around it suggests. */
  kind?: 'route' | 'modal';
}

/** Names from all of the project's code, which excuse what cannot be traced. */
export class Vocabulary {
  /** Keys of objects, and members that are assigned on anything but a `this`. */
  readonly written = new Set<string>();
  /** Members assigned on something that is named like a controller. */
  readonly onControllers = new Set<string>();
  /** Members assigned on something that is named like a scope. */
  readonly onScopes = new Set<string>();
  /** Members assigned on `$rootScope`, `$root` or `$parent`, or on any scope of a library. */
  readonly onOuterScopes = new Set<string>();
  /** Names that an expression in a string assigns. */
  readonly byExpression = new Set<string>();
  /** Members that are read from a `this` or its alias. */
  readonly read = new Set<string>();
  readonly strings = new Set<string>();
  readonly functions = new Set<string>();
  /** Read from `attrs` or from an element. */
  readonly attributes = new Set<string>();
  /** The names of web components, and the `selector` of another library's decorator. */
  readonly selectors = new Set<string>();
  /** The words in the selectors that code looks elements up by. */
  readonly queried = new Set<string>();
  /** The words in the names of the project's modules. */
  readonly namespaces = new Set<string>();
}

/** What only the checks of templates need of a script. */
export class ViewFacts {
  readonly views: ViewObject[] = [];
  /** `$templateCache.put` */
  readonly cached: { url: Value; markup: Value; place: Span; isLibrary: boolean }[] = [];
  /** Each `require` of an HTML file. */
  readonly required: Value[] = [];
  readonly symbols = { start: '{{', end: '}}' };
  readonly vocabulary = new Vocabulary();
}
