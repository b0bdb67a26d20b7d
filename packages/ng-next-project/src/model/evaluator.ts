import type { CheckedProject } from './checked-project.js';
import {
  alternatives,
  type Callable,
  type CallValue,
  type CodeFacts,
  either,
  type Shape,
  type Text,
  UNKNOWN,
  type Value,
} from '../summary/values/facts.js';
import { substitute } from './substitute.js';
import { COPYING } from '../summary/values/writes.js';

const MOST_DEPTH = 60;
/** These hand back their first argument, or something with the same members. */
const PASSING = /^(freeze|seal|copy|clone(Deep)?|create)$/;
const REACT_WRAPPER = /react2angular/i;

type Import = Extract<Value, { kind: 'import' }>;
type Parameter = Extract<Value, { kind: 'parameter' }>;

/** Follows values from file to file, and through calls of the project's own functions. */
export class Evaluator {
  private readonly resolved = new WeakMap<Value, Value>();
  private depth = 0;

  constructor(
    private readonly facts: CodeFacts,
    private readonly project: Pick<CheckedProject, 'files' | 'resolver'>,
  ) {}

  /** What cannot be followed, such as an import of an HTML file, stays as it is. */
  resolve(value: Value): Value {
    let result = this.resolved.get(value);
    if (result) return result;
    if (this.depth > MOST_DEPTH) return UNKNOWN;
    // Ends cycles.
    this.resolved.set(value, UNKNOWN);
    this.depth++;
    this.resolved.set(value, (result = this.follow(value)));
    this.depth--;
    return result;
  }

  /** Each value that it may have, leaving out `null` and its like. */
  all(value: Value | undefined): Value[] {
    const values = value ? alternatives(this.resolve(value)) : [];
    return [...new Set(values)].filter((one) => one.kind !== 'flag' || one.isTrue);
  }

  /** The parts of a string that may be put together. */
  pieces(value: Value, depth = 0): Value[] {
    const whole = this.resolve(value);
    return whole.kind === 'joined' && depth < 8
      ? whole.items.flatMap((item) => this.pieces(item, depth + 1))
      : [whole];
  }

  text(value: Value | undefined): string | undefined {
    const [only, other] = this.all(value);
    const pieces = only && !other ? this.pieces(only) : [UNKNOWN];
    return pieces.every((piece): piece is Text => piece.kind === 'text')
      ? pieces.map(({ text }) => text).join('')
      : undefined;
  }

  member(holder: Value, key: string, depth = 0): Value {
    const value = this.resolve(holder);
    switch (value.kind) {
      case 'import':
        return this.resolve({ ...value, path: [...value.path, key] });
      case 'global':
        return this.resolve({ kind: 'global', name: key });
      case 'parameter':
        return onlyCode(this.member(this.serviceOf(value), key, depth)) ?? UNKNOWN;
      case 'either':
        return either(value.items.map((item) => this.member(item, key, depth)));
      case 'callable':
        if (key === 'prototype') return value;
        if (key === 'name') return nameOf(value.callable);
        return this.own(value.callable.statics, key, depth);
      default:
        return value.kind === 'shape' ? this.own(value.shape, key, depth) : UNKNOWN;
    }
  }

  private own({ members, bases = [] }: Shape, key: string, depth: number): Value {
    const own = members.get(key);
    if (own) return this.resolve(own);
    const inherited = depth < 4 ? bases.map((base) => this.member(base, key, depth + 1)) : [];
    return inherited.findLast((value) => value !== UNKNOWN) ?? UNKNOWN;
  }

  private follow(value: Value): Value {
    switch (value.kind) {
      case 'import':
        return this.imported(value);
      case 'global': {
        const [only, other] = this.facts.globals.get(value.name) ?? [];
        const found = only && !other ? this.resolve(only) : UNKNOWN;
        // `var App = App || {}` is a namespace, whose members are globals of their own.
        return /^(unknown|either|call)$/.test(found.kind) ? value : found;
      }
      case 'member':
        return this.member(value.of, value.key);
      case 'parameter':
        return onlyCode(this.serviceOf(value)) ?? value;
      case 'either':
        return { kind: 'either', items: value.items.map((item) => this.resolve(item)) };
      case 'call':
        return this.call(value);
      default:
        return value;
    }
  }

  private serviceOf({ callable, index }: Parameter): Value {
    const [only, other] = this.facts.services.get(callable.parameters[index].name ?? '') ?? [];
    const service = only && !other ? this.resolve(only) : UNKNOWN;
    return service.kind === 'parameter' ? UNKNOWN : service;
  }

  private imported(value: Import): Value {
    const file = this.project.resolver.resolve(value.source, value.from);
    if (!file || REACT_WRAPPER.test(value.source)) return value;
    const [name = 'default', ...rest] = value.path;
    const named = this.exported(file, name, new Set());
    // `module.exports = …` is both the default export and the holder of the named ones.
    const start = named ?? this.facts.exports.get(file)?.get('default');
    if (!start) return value;
    const path = named ? rest : value.path;
    return path.reduce((holder, key) => this.member(holder, key), this.resolve(start));
  }

  private exported(file: string, name: string, seen: Set<string>): Value | undefined {
    const own = this.facts.exports.get(file)?.get(name);
    if (own || seen.has(file)) return own;
    seen.add(file);
    const { exports, reexports = [] } = this.project.files.get(file) ?? {};
    const passed = exports?.get(name);
    if (passed?.kind === 'import') return passed;
    for (const specifier of name === 'default' ? [] : reexports) {
      const other = this.project.resolver.resolve(specifier, file);
      const found = other && this.exported(other, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  private call(call: CallValue): Value {
    const { name = '', args } = call;
    const receiver = call.callee.kind === 'member' ? call.callee.of : undefined;
    if (name === '$controller') return call;
    if (name === 'bind' && receiver) return this.resolve(receiver);
    const list = name === 'join' && receiver && this.resolve(receiver);
    if (list && list.kind === 'list' && args[0])
      return { kind: 'joined', items: list.items.flatMap((item) => [args[0], item]).slice(1) };
    // What a service returns depends on its state, and on decorators.
    const isInjected = !call.isNew && (receiver ?? call.callee).kind === 'parameter';
    const callee = isInjected ? UNKNOWN : this.resolve(call.callee);
    const origin =
      callee.kind === 'callable'
        ? callee.callable.declaration.name
        : callee.kind === 'import' && callee.source;
    if (REACT_WRAPPER.test(`${name} ${origin}`)) return { ...call, name: 'react2angular' };
    if (callee.kind !== 'callable') {
      if (COPYING.test(name) || (name === 'create' && args.length === 2))
        return { kind: 'shape', shape: { members: new Map(), bases: args } };
      return PASSING.test(name) && args.length === 1 ? this.resolve(args[0]) : call;
    }
    const { callable } = callee;
    if (call.isNew) return { kind: 'shape', shape: callable.instance };
    return this.resolve(either(callable.returns.map((value) => substitute(value, callable, args))));
  }
}

/** A service's functions and classes stay as they are written, but its data may change. */
function onlyCode(value: Value): Value | undefined {
  return value.kind === 'callable' ? value : undefined;
}

function nameOf({ declaration: { name, file }, statics }: Callable): Value {
  if (name === undefined) return UNKNOWN;
  const place = { file, line: 1, column: 1 };
  return statics.members.get('name') ?? { kind: 'text', text: name, place };
}
