import type { Place } from '../../support/finding.js';

// What the template checks keep of a source file once its syntax tree is dropped.

export interface Text {
  kind: 'text';
  text: string;
  /** Where the first character stands. */
  place: Place;
  /** As written, if that has escapes. */
  raw?: string;
}

export interface CallValue {
  kind: 'call';
  callee: Value;
  name?: string;
  args: Value[];
  isNew?: boolean;
}

/** An expression, as far as it can be read without running it. */
export type Value =
  | { kind: 'unknown' }
  | Text
  /** `true`, or one of `false`, `null` and `undefined`. */
  | { kind: 'flag'; isTrue: boolean }
  | { kind: 'joined' | 'either' | 'list'; items: Value[] }
  | { kind: 'import'; from: string; source: string; path: string[] }
  | { kind: 'global'; name: string }
  | { kind: 'member'; of: Value; key: string }
  | { kind: 'shape'; shape: Shape }
  | { kind: 'callable'; callable: Callable }
  | { kind: 'parameter'; callable: Callable; index: number }
  /** What the controller `of` puts on the scope that it is given. */
  | { kind: 'scope'; of: Value }
  | CallValue;

export const UNKNOWN: Value = { kind: 'unknown' };

/** What code does to one object: a literal, a `this` or a parameter. */
export interface Shape {
  members: Map<string, Value>;
  isThis?: boolean;
  /** Parents, mixins and spreads, whose members it has too. */
  bases?: Value[];
  /** The `this` of functions inside it, which may well be the same object. */
  parts?: Shape[];
  /** What is written to its `$scope` member. */
  scope?: Shape;
  /** The functions that it is passed to, each as `name:position`. */
  lentTo?: string[];
  /** Other code holds on to it. */
  isShared?: boolean;
  /** It gets members under computed names. */
  isDynamic?: boolean;
  /** Of a literal that has a template, which copies of it share. */
  place?: Place;
}

export interface Parameter {
  name?: string;
  shape?: Shape;
}

/** A function or class. */
export interface Callable {
  declaration: Declaration;
  /** A class that extends the first of the bases of its instance. */
  isDerived: boolean;
  instance: Shape;
  statics: Shape;
  parameters: Parameter[];
  returns: Value[];
  /** The markup that it compiles by hand, and links to its first parameter. */
  compiled?: Value[];
  /** The options that ng-next's decorators give it. */
  decorated?: Shape;
  /** `@Expose` copies members to the scope. */
  exposes?: boolean;
}

export interface Registration {
  kind: 'component' | 'directive' | 'controller' | 'filter' | 'route';
  name: Value;
  target: Value;
  place: Place;
  isLibrary: boolean;
  /** Only if ng-next registers it: the decorator's options, and the default alias. */
  declared?: { options?: Value; alias?: string };
}

/** Members that code gives the prototype of a class from another file. */
export interface Extension {
  of: Value;
  shape: Shape;
}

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

export class CodeFacts {
  readonly exports = new Map<string, Map<string, Value>>();
  /** What scripts and namespaces declare, by the last part of its name. */
  readonly globals = new Map<string, Value[]>();
  /** What functions do to their parameters, by `name:position`. */
  readonly helpers = new Map<string, Shape[]>();
  readonly extensions: Extension[] = [];
  readonly registrations: Registration[] = [];
  /** Statements such as `register('userCard', …)`, which may call a helper that registers. */
  readonly namingCalls: CallValue[] = [];
  /** The project's own, each as the value that is injected. */
  readonly services = new Map<string, Value[]>();
  readonly views: ViewObject[] = [];
  /** `$templateCache.put` */
  readonly cached: { url: Value; markup: Value; place: Place; isLibrary: boolean }[] = [];
  /** Each `require` of an HTML file. */
  readonly required: Value[] = [];
  readonly symbols = { start: '{{', end: '}}' };
  readonly vocabulary = new Vocabulary();
}

export function emptyShape(): Shape {
  return { members: new Map() };
}

export function either(items: Value[]): Value {
  return items.length === 1 ? items[0] : items.length > 0 ? { kind: 'either', items } : UNKNOWN;
}

export function alternatives(value: Value): Value[] {
  return value.kind === 'either' ? value.items.flatMap(alternatives) : [value];
}

/** A member that is set twice may have either value. */
export function setMember(shape: Shape, key: string, value: Value): void {
  const old = shape.members.get(key);
  if (old?.kind === 'either') shape.members.set(key, either([...old.items.slice(-20), value]));
  else shape.members.set(key, old && old !== value ? either([old, value]) : value);
}

export function addBase(shape: Shape, base: Value): void {
  (shape.bases ??= []).push(base);
}

/** Where the node of a controller's class or function starts. */
export interface Declaration {
  readonly file: string;
  readonly offset: number;
  readonly name?: string;
}
