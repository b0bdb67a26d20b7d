import type { Span } from '../support/span.js';
import type { Callable, Shape, Text, Value } from './value.js';

/** An object that has a template. It may turn out to define a registered component or directive. */
export interface ViewObject {
  shape: Shape;
  /** What the call around it suggests. */
  kind?: 'state' | 'route' | 'modal';
  /** The service that opens a modal. */
  service?: string;
}

/** An assignment to a member of an object that its own file does not show. */
export interface UntracedWrite {
  name: string;
  span: Span;
  /**
   * What the object is named like. A `scope` is one that the code was handed, and `any-scope` one
   * that it has looked up. An `expression` in a string assigns to the scope that evaluates it.
   */
  on: 'scope' | 'any-scope' | 'controller' | 'expression' | 'object';
  /** The function whose parameter the scope is, or the `this` that keeps it. */
  owner?: Callable | Shape;
}

/** What only the model of templates needs of one script. */
export class ViewFacts {
  readonly objects: ViewObject[] = [];
  /** `$templateCache.put` */
  readonly cached: { url: Value; markup: Value; place: Span }[] = [];
  /** Each `require` of an HTML file. */
  readonly required: { value: Value; place: Span }[] = [];
  /** What it tells `$interpolateProvider`. */
  readonly delimiters: { start?: string; end?: string } = {};
  /** The call of `$controllerProvider.allowGlobals`. */
  allowsGlobals?: Span;

  /** The name is absent where the definition has it. */
  readonly stateCalls: { name?: Value; definition: Value; place: Span }[] = [];
  /** Literals that are written as states are. */
  readonly stateObjects: Shape[] = [];
  /** `$state.go` and its like. A probe only asks about the state. */
  readonly stateUses: { name: Value; place: Span; isProbe: boolean }[] = [];

  /** What it does to the root scope, and to scopes that it makes with `$new`. */
  readonly rootScopes: Shape[] = [];
  readonly childScopes: Shape[] = [];
  readonly writes: UntracedWrite[] = [];
  /** It assigns under a name that is computed or parsed, which an attribute may give. */
  assignsByName = false;
  /** By the offset of the member's name, the assignments that a function is sure to make. */
  readonly sureWrites = new Map<number, { offset: number; isHook: boolean }>();

  /** The functions and methods that it declares. */
  readonly functions = new Set<string>();
  /** From a `this`, its alias or a scope, also by an expression in a string. */
  readonly membersRead = new Set<string>();
  /** Those for which it has another value at hand. */
  readonly membersDefaulted = new Set<string>();
  /** From `attrs` or from an element. `*` stands for a name that is computed. */
  readonly attributesRead = new Set<string>();
  /** The elements that it looks up in the document, and the attributes, each after a `[`. */
  readonly selected = new Set<string>();
  /** Of a library, the strings from which it may compute the names that it registers. */
  readonly words = new Set<string>();
  /** The web components that it defines or imports, and the `selector` of foreign decorators. */
  readonly customElements: Text[] = [];
}
