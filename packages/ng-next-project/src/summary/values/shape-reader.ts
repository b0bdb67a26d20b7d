import type * as t from '@babel/types';
import {
  classOfMember,
  isClass,
  isFunction,
  isMember,
  isStatic,
  keyOf,
  nameOf,
  ownerOfThis,
  parametersOf,
  patternOf,
  requiredSource,
  returnedBy,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { detached } from '../plain-refs.js';
import { looksLikeScope } from '../../support/names.js';
import {
  addBase,
  type Callable,
  either,
  emptyShape,
  type Extension,
  setMember,
  type Shape,
  UNKNOWN,
  type Value,
} from './facts.js';

const OPTION =
  /^(template(Url)?|view|controller(As)?|as|bind(ings|ToController)?|scope|restrict|require|transclude|terminal|link|compile|\$inject)$/;

/** Whether the value of a member can matter to a template. Most are known by name alone. */
export function isWorthReading(key: string, value: Site): boolean {
  const inner = unwrap(value);
  return (
    OPTION.test(key) ||
    inner.is('StringLiteral', 'ObjectExpression', 'Identifier', 'ThisExpression') ||
    requiredSource(inner) !== undefined ||
    parametersOf(inner).some(({ node }) => looksLikeScope((node as t.Identifier).name ?? ''))
  );
}

/** Describes the objects, functions and classes of one file, each once. */
export class ShapeReader {
  readonly extensions: Extension[] = [];
  private readonly literals = new Map<t.Node, Shape>();
  private readonly callables = new Map<t.Node, Callable>();
  private readonly adopted = new Set<Shape>();
  /** Contents are read later, which keeps the recursion shallow. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly file: string,
    private readonly read: (site: Site | undefined) => Value,
  ) {}

  finish(): void {
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) next();
  }

  all(): Iterable<Callable> {
    return this.callables.values();
  }

  literal(object: Site): Shape {
    const known = this.literals.get(object.node);
    if (known) return known;
    const shape = emptyShape();
    this.literals.set(object.node, shape);
    this.waiting.push(() => {
      for (const property of object.list('properties')) {
        const key = keyOf(property.node);
        if (property.is('SpreadElement')) addBase(shape, this.read(property.get('argument')));
        else if (key === undefined) shape.isDynamic = true;
        else setMember(shape, detached(key), this.read(property.get('value') ?? property));
      }
    });
    return shape;
  }

  callable(site: Site): Callable {
    const known = this.callables.get(site.node);
    if (known) return known;
    const members = isClass(site) ? site.get('body')!.list('body') : undefined;
    const fn = members ? members.find(isConstructor) : site;
    const name = nameOf(site);
    const callable: Callable = {
      declaration: { file: this.file, offset: site.node.start!, name: name && detached(name) },
      isDerived: site.get('superClass') !== undefined,
      instance: { ...emptyShape(), isThis: true },
      statics: emptyShape(),
      parameters: parametersOf(fn).map((parameter) => ({ name: parameterName(parameter) })),
      returns: [],
    };
    this.callables.set(site.node, callable);
    this.waiting.push(() => {
      if (fn) callable.returns = returnedBy(fn).map(this.read);
      if (members) this.readClass(site, members, callable);
    });
    return callable;
  }

  ofThis(site: Site): Shape {
    const owner = ownerOfThis(site);
    const cls = owner && classOfMember(owner);
    if (cls) return this.callable(cls)[isStatic(owner) ? 'statics' : 'instance'];
    if (!owner) return emptyShape();
    const { instance } = this.callable(owner);
    if (!this.adopted.has(instance)) {
      this.adopted.add(instance);
      this.waiting.push(() => {
        for (const outer of this.around(owner)) (outer.parts ??= []).push(instance);
      });
    }
    return instance;
  }

  /** The objects that a write to a member of the value would change. */
  holders(value: Value): Shape[] {
    switch (value.kind) {
      case 'shape':
        return [value.shape];
      case 'callable':
        return [value.callable.statics];
      case 'parameter':
        return [(value.callable.parameters[value.index].shape ??= emptyShape())];
      case 'either':
        return value.items.flatMap((item) => this.holders(item));
      case 'call':
        return /^(extend|assign|merge)$/.test(value.name ?? '')
          ? this.holders(value.args[0] ?? UNKNOWN)
          : [];
      case 'member':
        if (value.key === 'prototype') return [this.prototypeOf(value.of)];
        return /^[_$]*scope$/.test(value.key)
          ? this.holders(value.of).map((holder) => (holder.scope ??= emptyShape()))
          : [];
      default:
        return [];
    }
  }

  prototypeOf(cls: Value): Shape {
    if (cls.kind === 'callable') return cls.callable.instance;
    const shape = emptyShape();
    this.extensions.push({ of: cls, shape });
    return shape;
  }

  /** What the `this` of a plain function is likely to be, when it is not a new object. */
  private around(fn: Site): Shape[] {
    const outer = fn.is('ObjectMethod') ? fn : fn.parent!;
    if (outer.parent?.is('ObjectExpression'))
      return [this.literal(outer.parent), this.ofThis(outer.parent)];
    const target = outer.is('AssignmentExpression') ? outer.get('left') : undefined;
    const holders = target && isMember(target) ? this.holders(this.read(target.get('object'))) : [];
    return holders.length > 0 ? holders : [this.ofThis(fn)];
  }

  private readClass(cls: Site, members: Site[], { instance, statics }: Callable): void {
    if (cls.get('superClass')) (instance.bases ??= []).unshift(this.read(cls.get('superClass')));
    for (const member of members) {
      const shape = isStatic(member) ? statics : instance;
      const key = keyOf(member.node);
      if (isConstructor(member)) {
        for (const parameter of member.list('params'))
          if (parameter.is('TSParameterProperty'))
            setMember(shape, parameterName(parameter)!, UNKNOWN);
      } else if (key !== undefined) this.readMember(shape, detached(key), member);
      else if (member.is('TSIndexSignature') || isComputed(member)) shape.isDynamic = true;
    }
  }

  private readMember(shape: Shape, key: string, member: Site): void {
    const value = isFunction(member) ? member : member.get('value');
    // A bare declaration says nothing of the value that the constructor gives.
    if (!value) return void (shape.members.has(key) || shape.members.set(key, NO_VALUE));
    if (!isStatic(member) && !isWorthReading(key, value)) return setMember(shape, key, UNKNOWN);
    const isGetter = (member.node as t.ClassMethod).kind === 'get';
    setMember(shape, key, isGetter ? either(returnedBy(member).map(this.read)) : this.read(value));
  }
}

const NO_VALUE: Value = { kind: 'either', items: [] };

function isConstructor(member: Site): boolean {
  return member.is('ClassMethod') && member.node.kind === 'constructor';
}

function isComputed(member: Site): boolean {
  const key = member.get('key');
  const isSymbol = (key?.get('object')?.node as t.Identifier | undefined)?.name === 'Symbol';
  return key !== undefined && !isSymbol;
}

function parameterName(parameter: Site): string | undefined {
  const { node } = patternOf(parameter);
  return node.type === 'Identifier' ? detached(node.name) : undefined;
}
