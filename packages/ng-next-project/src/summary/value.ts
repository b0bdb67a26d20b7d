import type { DefinitionKind } from 'ng-next-core';
import type { Span } from '../support/span.js';

// What is kept of an expression once its syntax tree is dropped. The model's evaluator reads it.

export interface Text {
  kind: 'text';
  text: string;
  /** Without the quotes. */
  place: Span;
  /** As written, if that has escapes. */
  raw?: string;
}

/** `path` is empty for the whole module. */
export interface Import {
  kind: 'import';
  from: string;
  source: string;
  path: string[];
}

/** A name that the file does not declare, with the keys that follow it. */
export interface Global {
  kind: 'global';
  path: string[];
  /** Those around it, from the innermost outwards. */
  namespaces: string[];
  place: Span;
  /** It is written as a variable, and not as a property of `window` or of a namespace. */
  isVariable?: boolean;
}

export interface CallValue {
  kind: 'call';
  callee: Value;
  name?: string;
  args: Value[];
  isNew?: boolean;
  place?: Span;
}

/** The variables of one loop share this object, and so step through the collection together. */
export interface Loop {
  over: Value;
}

export type Value =
  /** `place` is the expression that cannot be read. */
  | { kind: 'unknown'; place?: Span }
  | Text
  /** `true`, or one of `false`, `null` and `undefined`. */
  | { kind: 'flag'; isTrue: boolean }
  | { kind: 'joined' | 'either'; items: Value[] }
  /** With `injectable`, it is an annotation such as `["a", fn]`. */
  | { kind: 'list'; items: Value[]; injectable?: Injectable }
  | Import
  | Global
  | { kind: 'member'; of: Value; key: string }
  /** Each key or item of a collection in turn. What is `spread` may also be one item itself. */
  | { kind: 'element'; loop: Loop; part: 'key' | 'item' | 'spread' }
  /** One of AngularJS's modules. */
  | { kind: 'module'; name: Value }
  | { kind: 'shape'; shape: Shape }
  /** `isIndirect`: it was bound, injected or passed through a helper on its way here. */
  | { kind: 'callable'; callable: Callable; isIndirect?: boolean }
  | { kind: 'parameter'; callable: Callable; index: number }
  /** What the controller `of` puts on the scope that it is given. */
  | { kind: 'scope'; of: Value }
  | CallValue;

/** What code does to one object: a literal, a `this` or a parameter. */
export interface Shape {
  members: Map<string, Value>;
  /** The name of each member, wherever it is declared or assigned. */
  sites?: Map<string, Span[]>;
  isThis?: boolean;
  /** Parents, mixins and spreads, whose members it has too. */
  bases?: Value[];
  /** The `this` of functions inside it, which may well be the same object. */
  parts?: Shape[];
  /** What is written to its `$scope` member. */
  scope?: Shape;
  /** For a scope that `$new` makes, the one that it is made from. */
  parentScope?: Value;
  /** The functions that it is passed to, each as `name:position`. */
  lentTo?: string[];
  /** Other code holds on to it. */
  isShared?: boolean;
  /** It gets members under computed names. */
  isDynamic?: boolean;
  /** Of a literal. */
  span?: Span;
  /** The same if it has a template. Copies of it share this object. */
  place?: Span;
  definition?: Definition;
}

/** An options object of a state, route, modal or directive. */
export interface Definition {
  kind: DefinitionKind;
  name?: Value;
  parentName?: Value;
  /** The object that it is nested in. */
  outer?: Definition;
  /** `resolve` and `locals`. */
  locals: Value[];
  /** Those of a modal, all of which Angular Material passes as locals. */
  keys?: string[];
  controller?: Value;
  component?: Value;
  /** Where it names its controller or component. */
  place?: Span;
  /** Its own file is seen to hand it to AngularJS. Otherwise it is just shaped like one. */
  certain: boolean;
}

export interface Token {
  name: Value;
  /** The class that may stand in for the name. */
  type?: string;
  /** For a field: its type. */
  declared?: Value;
  place: Span;
}

export interface Parameter {
  name?: string;
  /** Its name, without its type. */
  place: Span;
  shape?: Shape;
  /** It has a default, or is marked with `?`. */
  optional: boolean;
  /** Known only where a list of tokens is too short for it. */
  isUnused?: boolean;
  type?: Value;
  /** The name of its type, if that is like AngularJS's `IHttpService`. */
  serviceType?: string;
}

/** Whatever asks the injector for tokens: a function, a class or an annotated array. */
export interface Injectable {
  /** Its name, or all of it if it has none. */
  place: Span;
  label?: string;
  isClass?: boolean;
  parameters: Parameter[];
  /** It takes any number of arguments, or is a class that leaves its constructor to its parent. */
  variadic: boolean;
  /** From the author or the compiler; absent if neither says. */
  tokens?: Token[];
  source?: 'author' | 'asked' | 'compiler' | 'computed';
  /** ng-annotate, too, would find that it is injected. */
  isClassic?: boolean;
  /** Where the author's list is. */
  listPlace?: Span;
  /** How the parent's tokens count, as in the compiler's annotation. */
  inherited?: 'append' | 'prefer';
  parent?: Value;
  interfaces?: Value[];
  /** The function of an array. */
  annotates?: Value;
  /** Those with `@Inject`. */
  fields?: Token[];
  /** A provider's `$get`. */
  get?: Value;
  /** Methods that are named like a hook of Angular, or almost like one of AngularJS. */
  oddHooks?: { method: string; meant: string; place: Span }[];
  hasWatches?: boolean;
  /** It has another library's decorator, which may add members and call hooks. */
  isWrapped?: boolean;
}

/** Where the node of a class or function stands. */
export interface Declaration {
  readonly file: string;
  readonly offset: number;
  readonly span: Span;
  readonly name?: string;
}

/** A function or class. */
export interface Callable extends Injectable {
  declaration: Declaration;
  /** A class that extends the first of the bases of its instance. */
  isDerived: boolean;
  instance: Shape;
  statics: Shape;
  returns: Value[];
  /** How other code calls it, if that is by a name of its own. */
  calledAs?: 'function' | 'method';
  /** The markup that it compiles by hand, and links to its first parameter. */
  compiled?: Value[];
  /** The options that decorators give it. */
  decorated?: Shape;
  /** `@Expose` copies members to the scope. */
  exposes?: boolean;
}

export const UNKNOWN: Value = { kind: 'unknown' };
export const FALSE: Value = { kind: 'flag', isTrue: false };

export function textAt(text: string, place: Span): Text {
  return { kind: 'text', text, place };
}

export function emptyShape(): Shape {
  return { members: new Map() };
}

export function either(items: Value[]): Value {
  return items.length === 1 ? items[0] : items.length > 0 ? { kind: 'either', items } : UNKNOWN;
}

/** A choice may hold another many times over, so each is opened once. */
export function alternatives(value: Value): Value[] {
  if (value.kind !== 'either') return [value];
  const seen = new Set<Value>();
  const waiting: Value[] = [value];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.kind === 'either' && !seen.has(next))
      for (const item of next.items.toReversed()) waiting.push(item);
    seen.add(next);
  }
  return [...seen].filter(({ kind }) => kind !== 'either');
}

export function memberOf(holder: Value, key: string): Value {
  const isPath = holder.kind === 'import' || holder.kind === 'global';
  return isPath && key !== 'prototype'
    ? { ...holder, path: [...holder.path, key] }
    : { kind: 'member', of: holder, key };
}

export function spreadOf(over: Value): Value {
  return { kind: 'element', loop: { over }, part: 'spread' };
}

/** Tokens that are asked for with no function to take them, as by `$injector.get`. */
export function askingFor(tokens: Token[], place: Span): Value {
  return { kind: 'list', items: [], injectable: { place, tokens, parameters: [], variadic: true } };
}
