import { addTo } from 'ng-next-core';
import { COPYING } from '../../summary/reader/writes.js';
import type { Registration } from '../../summary/summary.js';
import {
  alternatives,
  type Callable,
  type CallValue,
  either,
  type Global,
  type Import,
  memberOf,
  type Shape,
  textAt,
  UNKNOWN,
  type Value,
} from '../../summary/value.js';
import type { Imports, Lead } from './imports.js';
import { indirectly, receiverOf, resultOfMethod } from './methods.js';
import { substitute } from './substitute.js';

const MOST_DEPTH = 200;
const MOST_BASES = 4;
const MOST_KEYS = 10;
/** How many imports one question may lead through. */
const MOST_IMPORTS = 50_000;
/** How many calls of helpers one call in the source may lead to. */
const MOST_CALLS = 200;
/** These hand back their first argument, or something with the same members. */
const PASSING = /^(freeze|seal|copy|clone(Deep)?|create)$/;
const REACT_WRAPPER = /react2angular/i;
const OPAQUE = /^(unknown|call|parameter|member|element|global)$/;

type Parameter = Extract<Value, { kind: 'parameter' }>;

/** The helpers that are being called where a call stands. They share one allowance. */
interface Frame {
  callables: Callable[];
  allowance: { calls: number };
}

/** Follows a value through members, from file to file, and into the project's own functions. */
export class Follower {
  private readonly resolved = new Map<Value, Value>();
  private readonly frames = new Map<CallValue, Frame>();
  private readonly services = new Map<string, Registration[]>();
  private readonly injected = new Map<Registration, Value>();
  private readonly importsByPath = new Map<string, Import>();
  private depth = 0;
  private steps = 0;

  constructor(readonly imports: Imports) {
    for (const { registrations, isLibrary, isTest } of imports.files.values()) {
      for (const registration of isLibrary || isTest ? [] : registrations) {
        const { kind, name } = registration;
        if (
          name.kind === 'text' &&
          /^(service|factory|value|constant|provider|decorator)$/.test(kind)
        )
          addTo(this.services, name.text, registration);
      }
    }
  }

  /**
   * What cannot be followed stays as it is, and so tells why: an import of a file that was not read,
   * a global that nothing declares, a parameter, the variable of a loop, or a library's call.
   */
  resolve(value: Value): Value {
    if (value.kind === 'text' || value.kind === 'callable' || value.kind === 'shape') return value;
    const one = value.kind === 'import' ? this.interned(value) : value;
    return this.once(this.resolved, one, UNKNOWN, () => this.follow(one));
  }

  /** Each member of an import is a new value, and only an equal one shows that a cycle has closed. */
  private interned(value: Import): Import {
    const key = [value.from, value.source, ...value.path].join('\0');
    if (!this.importsByPath.has(key)) this.importsByPath.set(key, value);
    return this.importsByPath.get(key)!;
  }

  member(holder: Value, key: string, depth = 0): Value {
    const value = this.resolve(holder);
    switch (value.kind) {
      case 'import':
      case 'global':
        return key === 'prototype' ? UNKNOWN : this.resolve(memberOf(value, key));
      case 'parameter':
        return onlyCode(this.member(this.serviceOf(value), key, depth)) ?? memberOf(value, key);
      case 'element':
      case 'member':
        return memberOf(value, key);
      case 'either':
        return either(this.present(value).map((item) => this.member(item, key, depth)));
      case 'module':
        return key === 'name' ? this.resolve(value.name) : UNKNOWN;
      case 'callable': {
        const { statics, label, place } = value.callable;
        if (key === 'prototype') return value;
        // A function that is assigned to a member gets no name from that.
        if (key === 'name' && label?.includes('.') === false && !statics.members.has(key))
          return textAt(label, place);
        return this.own(statics, key, depth);
      }
      default:
        return value.kind === 'shape' ? this.own(value.shape, key, depth) : UNKNOWN;
    }
  }

  /** The alternatives, leaving out `null` and its like. */
  protected present(value: Value): Value[] {
    return alternatives(value).filter((one) => one.kind !== 'flag' || one.isTrue);
  }

  /** Each answer is worked out once. One that needs itself, or lies too deep, is `fallback`. */
  protected once<Key, Result>(
    cache: Map<Key, Result>,
    key: Key,
    fallback: Result,
    find: () => Result,
  ): Result {
    const known = cache.get(key);
    if (known !== undefined) return known;
    if (this.depth > MOST_DEPTH) return fallback;
    if (this.depth === 0) this.steps = 0;
    cache.set(key, fallback);
    this.depth++;
    try {
      const result = find();
      cache.set(key, result);
      return result;
    } finally {
      this.depth--;
    }
  }

  private own({ members, bases = [] }: Shape, key: string, depth: number): Value {
    const own = members.get(key);
    if (own) return this.resolve(own);
    const inherited =
      depth < MOST_BASES ? bases.map((base) => this.member(base, key, depth + 1)) : [];
    return inherited.findLast(({ kind }) => kind !== 'unknown') ?? UNKNOWN;
  }

  private follow(value: Value): Value {
    switch (value.kind) {
      case 'import':
        return this.imported(value);
      case 'global':
        return this.shared(value);
      case 'member':
        return this.member(value.of, value.key);
      case 'parameter':
        return onlyCode(this.serviceOf(value)) ?? value;
      case 'either': {
        const items = alternatives(value).flatMap((item) => alternatives(this.resolve(item)));
        return { kind: 'either', items: [...new Set(items)] };
      }
      case 'call':
        return this.call(value);
      default:
        return value;
    }
  }

  private along({ start, path }: Lead): Value {
    return path.reduce((holder, key) => this.member(holder, key), this.resolve(start));
  }

  private imported(value: Import): Value {
    // In a cycle of exports, the path may grow with each turn.
    if (value.path.length > MOST_KEYS || ++this.steps > MOST_IMPORTS) return UNKNOWN;
    const lead = REACT_WRAPPER.test(value.source) ? undefined : this.imports.imported(value);
    if (!lead) return value;
    if (!this.imports.fileOf(value)?.isLibrary) return this.along(lead);
    // The name of a library says more than what the code of its bundle comes to.
    const found = lead.start.kind === 'call' ? UNKNOWN : this.along(lead);
    return alternatives(found).some(({ kind }) => OPAQUE.test(kind)) ? value : found;
  }

  private shared(value: Global): Value {
    const leads = this.imports.shared(value);
    for (const lead of leads) {
      const found = this.along(lead);
      if (alternatives(found).some(({ kind }) => !OPAQUE.test(kind))) return found;
    }
    // Some script declares it, and another may give it members.
    return leads.length > 0 ? { ...value, isVariable: false } : value;
  }

  /** What the injector gives a parameter, if the project registers one thing under that token. */
  private serviceOf({ callable, index }: Parameter): Value {
    const token = callable.tokens?.[index]?.name;
    const name = token?.kind === 'text' ? token.text : callable.parameters[index].name;
    const [only, other] = this.services.get(name ?? '') ?? [];
    if (!only || other) return UNKNOWN;
    return this.once(this.injected, only, UNKNOWN, () => {
      const { kind, target } = only;
      const callee = target.kind === 'list' ? (target.items.at(-1) ?? UNKNOWN) : target;
      const built: Value = { kind: 'call', callee, args: [], isNew: kind === 'service' };
      const isData = kind === 'value' || kind === 'constant';
      const isBuilt = kind === 'service' || kind === 'factory';
      const service = isData || isBuilt ? this.resolve(isData ? target : built) : UNKNOWN;
      return /^(parameter|member)$/.test(service.kind) ? UNKNOWN : service;
    });
  }

  private call(call: CallValue): Value {
    const { name = '', args } = call;
    const receiver = receiverOf(call.callee);
    if (name === '$controller') return call;
    const builtIn = receiver && resultOfMethod(this.resolve(receiver), name, args);
    if (builtIn) return builtIn;
    // What a service returns depends on its state, and on decorators.
    const isInjected = !call.isNew && (receiver ?? call.callee).kind === 'parameter';
    const callee = isInjected ? UNKNOWN : this.resolve(call.callee);
    const origin =
      callee.kind === 'callable'
        ? callee.callable.label
        : callee.kind === 'import' && callee.source;
    if (REACT_WRAPPER.test(`${name} ${origin}`)) return { ...call, name: 'react2angular' };
    if (callee.kind === 'callable')
      return call.isNew
        ? { kind: 'shape', shape: callee.callable.instance }
        : this.returned(call, callee.callable);
    if (COPYING.test(name) || (name === 'create' && args.length === 2))
      return { kind: 'shape', shape: { members: new Map(), bases: args } };
    return PASSING.test(name) && args.length === 1 ? this.resolve(args[0]) : call;
  }

  private returned(call: CallValue, callable: Callable): Value {
    const { callables, allowance } = this.frames.get(call) ?? {
      callables: [],
      allowance: { calls: MOST_CALLS },
    };
    if (callables.includes(callable) || --allowance.calls < 0)
      return { kind: 'unknown', place: call.place };
    const frame = { callables: [...callables, callable], allowance };
    const isSpread = call.args.some(
      (argument) => argument.kind === 'element' && argument.part === 'spread',
    );
    const argumentFor = (value: Value): Value | undefined => {
      if (value.kind !== 'parameter' || value.callable !== callable) return undefined;
      return (!isSpread && call.args[value.index]) || UNKNOWN;
    };
    const results =
      callable.parameters.length === 0
        ? callable.returns
        : substitute(callable.returns, argumentFor, (inner) => this.frames.set(inner, frame));
    const result = this.resolve(either(results));
    // A helper that hands back what it was given may have annotated it.
    if (
      result.kind === 'callable' &&
      call.args.some((argument) => this.resolve(argument) === result)
    )
      return indirectly(result);
    // Some libraries offer a function that creates their module, and are told by that call.
    const isLibrary = this.imports.files.get(callable.place.file)?.isLibrary;
    return isLibrary && OPAQUE.test(result.kind) ? call : result;
  }
}

/** A service's functions and classes stay as they are written, but its data may change. */
function onlyCode(value: Value): Value | undefined {
  return value.kind === 'callable' ? indirectly(value) : undefined;
}
