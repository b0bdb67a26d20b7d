import { addTo } from 'ng-next-core';
import { looksLikeScope, withoutAlias } from '../support/names.js';
import type { Evaluator } from './evaluator.js';
import { type Callable, type Shape, UNKNOWN, type Value } from '../summary/value.js';
import type { Span } from '../support/span.js';
import type { Linked } from './linked.js';

/** All that a controller or a scope is ever given. */
export interface Members {
  readonly names: Map<string, Value>;
  /** Where each is declared or assigned. */
  readonly sites: Map<string, Span[]>;
  /** Why it may have other members too. It completes a sentence about the object. */
  doubt?: string;
  /** Some of its code is out of sight. */
  isPartial?: boolean;
  /** Other code holds on to it, and may give it members. */
  isShared: boolean;
  /** Its own class or function, then its parents and mixins. */
  readonly callables: Callable[];
}

export function noMembers(): Members {
  return { names: new Map(), sites: new Map(), isShared: false, callables: [] };
}

/** A constructor that fills its `this` returns a value only to leave early, or by accident. */
function isStandIn(returned: Value, { instance }: Callable): boolean {
  return instance.members.size === 0 || (returned.kind === 'call' && returned.isNew === true);
}

/** Gathers members through inheritance, mixins and helpers. */
export class MemberCollector {
  private readonly controllers = new Map<string, Value[]>();
  private readonly extensions = new Map<Callable, Shape[]>();
  /** The tokens of functions that are annotated by an array. */
  private readonly annotations = new WeakMap<Callable, Value[]>();

  private readonly helpers = new Map<string, Shape[]>();
  /** The names of the project's own functions and methods. */
  private readonly functions = new Set<string>();
  private readonly evaluator: Evaluator;

  constructor({ files, registry, evaluator }: Linked) {
    this.evaluator = evaluator;
    for (const { kind, name, target } of registry.entries)
      if (kind === 'controller') addTo(this.controllers, name, target);
    const summaries = [...files.values()];
    for (const { views, isLibrary } of summaries)
      for (const name of isLibrary ? [] : views.functions) this.functions.add(name);
    for (const [name, shapes] of summaries.flatMap(({ helpers }) => [...helpers]))
      for (const shape of shapes) addTo(this.helpers, name, shape);
    for (const { of, shape } of summaries.flatMap(({ extensions }) => extensions)) {
      for (const cls of evaluator.all(of))
        if (cls.kind === 'callable') addTo(this.extensions, cls.callable, shape);
    }
  }

  /** The functions and classes that a value may be, without their annotations. */
  injectables(value: Value | undefined): Value[] {
    return this.evaluator.all(value).flatMap((one) => {
      if (one.kind !== 'list') return one;
      const inner = this.evaluator.all(one.items.at(-1));
      for (const fn of inner)
        if (fn.kind === 'callable') this.annotations.set(fn.callable, one.items);
      return inner;
    });
  }

  /** `controller` is a function, a class or a registered name. */
  ofController(controller: Value): Members {
    const members = noMembers();
    this.addValue(members, controller, new Set());
    return members;
  }

  /** What the controller, with its parents, puts on its scope. */
  ofScope(controller: Members): Members {
    const members = noMembers();
    this.addScope(members, controller, new Set());
    return members;
  }

  addShape(members: Members, shape: Shape | undefined, seen = new Set<object>()): void {
    if (!shape || seen.has(shape)) return;
    seen.add(shape);
    for (const [name, value] of shape.members)
      if (!members.names.has(name)) members.names.set(name, value);
    for (const [name, sites] of shape.sites ?? [])
      for (const site of sites) addTo(members.sites, name, site);
    if (shape.isDynamic) members.doubt ??= 'gets members whose names are computed';
    members.isShared ||= shape.isShared === true;
    for (const base of shape.bases ?? []) this.addValue(members, base, seen);
    for (const part of shape.parts ?? []) this.addShape(members, part, seen);
    for (const helper of shape.lentTo ?? []) {
      const name = helper.split(':')[0];
      if (!this.functions.has(name))
        members.doubt ??= `is passed to ${name ? `${name}()` : 'a function'}, which was not read`;
      for (const written of this.helpers.get(helper) ?? []) this.addShape(members, written, seen);
    }
  }

  private addValue(members: Members, start: Value, seen: Set<object>): void {
    for (const value of this.injectables(start)) {
      if (seen.has(value)) continue;
      if (value !== UNKNOWN) seen.add(value);
      const text = this.evaluator.text(value);
      // With `@`, an attribute names the controller.
      const name = text === undefined || text === '@' ? undefined : withoutAlias(text);
      if (value.kind === 'shape') this.addShape(members, value.shape, seen);
      else if (value.kind === 'callable') this.addCallable(members, value.callable, seen);
      else if (value.kind === 'scope') this.addScope(members, this.ofController(value.of), seen);
      else if (value.kind === 'call' && value.name === '$controller')
        this.addValue(members, value.args[0] ?? UNKNOWN, seen);
      else if (name !== undefined && this.controllers.has(name))
        for (const target of this.controllers.get(name)!) this.addValue(members, target, seen);
      else if (value.kind !== 'flag') {
        members.doubt ??=
          name === undefined
            ? 'comes in part from code that cannot be followed'
            : `depends on the name "${name}", which no file that was read registers`;
        members.isPartial = true;
      }
    }
  }

  private addCallable(members: Members, callable: Callable, seen: Set<object>): void {
    if (seen.has(callable)) return;
    seen.add(callable);
    members.callables.push(callable);
    for (const shape of [callable.instance, ...(this.extensions.get(callable) ?? [])])
      this.addShape(members, shape, seen);
    // An object that a constructor returns takes the place of `this`.
    for (const value of callable.returns.flatMap((returned) => this.evaluator.all(returned))) {
      if (value.kind === 'shape') this.addShape(members, value.shape, seen);
      else if (isStandIn(value, callable))
        members.doubt ??= 'returns an object that cannot be read';
    }
  }

  private addScope(members: Members, controller: Members, seen: Set<object>): void {
    for (const callable of controller.callables) {
      const tokens = this.tokensOf(callable);
      callable.parameters.forEach(({ name = '', shape }, position) => {
        const token = this.evaluator.text(tokens[position]);
        const isScope = token === '$scope' || (looksLikeScope(name) && !/root/i.test(name));
        if (isScope) this.addShape(members, shape, seen);
        // Where such a scope is handed on has not been followed.
        members.isShared ||= isScope && !looksLikeScope(name);
      });
      for (const shape of [callable.instance, ...(callable.instance.parts ?? [])])
        this.addShape(members, shape.scope, seen);
      if (callable.exposes)
        for (const name of controller.names.keys()) members.names.set(name, UNKNOWN);
    }
    if (controller.isPartial) members.doubt ??= controller.doubt;
  }

  private tokensOf(callable: Callable): Value[] {
    const [list] = this.evaluator.all(callable.statics.members.get('$inject'));
    return this.annotations.get(callable) ?? (list?.kind === 'list' ? list.items : []);
  }
}
