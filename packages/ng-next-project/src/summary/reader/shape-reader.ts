import type * as t from '@babel/types';
import {
  classOfMember,
  dottedPath,
  isClass,
  isFunction,
  isMember,
  isStatic,
  keyOf,
  literalText,
  nameOf,
  ownerOfThis,
  parametersOf,
  patternOf,
  requiredSource,
  returnedBy,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { looksLikeScope } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import type { Draft } from '../summary.js';
import {
  alternatives,
  type Callable,
  either,
  emptyShape,
  type Shape,
  UNKNOWN,
  type Value,
} from '../value.js';
import type { InjectableReader } from './injectables.js';
import type { Reader } from './reader.js';
import { addBase, setMember } from './shapes.js';

const OPTION =
  /^(template(Url)?|view|controller(As)?|as|bind(ings|ToController)?|scope|restrict|require|transclude|terminal|link|compile|\$inject)$/;

/** Whether the value of a member can matter to a template. Most are known by name alone. */
export function isWorthReading(key: string, value: Site): boolean {
  const inner = unwrap(value);
  return (
    OPTION.test(key) ||
    inner.is('StringLiteral', 'ObjectExpression', 'Identifier', 'ThisExpression') ||
    requiredSource(inner) !== undefined ||
    endsInRequest(inner) ||
    parametersOf(inner).some(({ node }) => looksLikeScope((node as t.Identifier).name ?? ''))
  );
}

/** The callers of such a method may rely on what `$http` gives. */
function endsInRequest({ node }: Site): boolean {
  const { body } = node as t.Function;
  const last = body?.type === 'BlockStatement' ? body.body.at(-1) : body;
  const result = last?.type === 'ReturnStatement' ? last.argument : last;
  return result?.type === 'CallExpression' && /http/i.test(dottedPath(result.callee) ?? '');
}

/** Describes the objects, functions and classes of one file, each once. */
export class ShapeReader {
  readonly extensions: Draft['extensions'] = [];
  private readonly objects = new Map<t.Node, Shape>();
  private readonly callables = new Map<t.Node, Callable>();
  private readonly adopted = new Set<Shape>();
  /** Contents are read later, which keeps the recursion shallow. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly reader: Reader,
    private readonly injectables: InjectableReader,
  ) {}

  private readonly read = (site: Site | undefined): Value => this.reader.of(site);

  /** The name of a property or member, without quotes. */
  nameSpan(holder: Site): Span {
    const name = holder.get('key') ?? holder.get('property') ?? holder.get('id') ?? holder;
    return this.reader.placeOf(name, literalText(name.node) === undefined ? 0 : 1);
  }

  finish(): void {
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) next();
  }

  all(): Iterable<Callable> {
    return this.callables.values();
  }

  literals(): Iterable<Shape> {
    return this.objects.values();
  }

  /** An object literal or an enum. */
  literal(object: Site): Shape {
    return this.object(object, (shape) => {
      for (const member of (object.get('body') ?? object).list('members')) {
        const { id } = member.node as t.TSEnumMember;
        const key = literalText(id) ?? (id as t.Identifier).name;
        setMember(shape, key, this.read(member.get('initializer')), this.nameSpan(member));
      }
      for (const property of object.list('properties')) {
        const key = keyOf(property.node) ?? this.constantKey(property);
        if (property.is('SpreadElement')) addBase(shape, this.read(property.get('argument')));
        else if (key === undefined) shape.isDynamic = true;
        else
          setMember(
            shape,
            key,
            this.read(property.get('value') ?? property),
            this.nameSpan(property),
          );
      }
    });
  }

  namespace(site: Site, name: string): Shape {
    return this.object(site, (shape) => {
      for (const [key, binding] of this.reader.source.scopes.exportsOf(site, name) ?? [])
        setMember(shape, key, this.read(binding.site.get('init') ?? binding.site));
    });
  }

  callable(site: Site): Callable {
    const known = this.callables.get(site.node);
    if (known) return known;
    const members = isClass(site) ? site.get('body')!.list('body') : undefined;
    const fn = members ? members.find(isConstructor) : site;
    const name = nameOf(site);
    const span = this.reader.placeOf(site);
    const id = site.get('id');
    const isDerived = site.get('superClass') !== undefined;
    const parameters = parametersOf(fn).filter((parameter) => !parameter.is('RestElement'));
    const callable: Callable = {
      declaration: { file: span.file, offset: span.start, span, name },
      place: id ? this.reader.placeOf(id) : span,
      label: name,
      isClass: members !== undefined,
      isDerived,
      calledAs: calledAs(site, name),
      instance: { members: new Map(), isThis: true },
      statics: emptyShape(),
      parameters: parameters.map((parameter) => this.injectables.parameter(parameter)),
      variadic: fn ? parametersOf(fn).length > parameters.length : isDerived,
      returns: [],
    };
    this.callables.set(site.node, callable);
    this.waiting.push(() => {
      this.injectables.describe(callable, site);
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
        return alternatives(value).flatMap((item) => this.holders(item));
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

  private object(site: Site, fill: (shape: Shape) => void): Shape {
    const known = this.objects.get(site.node);
    if (known) return known;
    const shape: Shape = { members: new Map(), span: this.reader.placeOf(site) };
    this.objects.set(site.node, shape);
    this.waiting.push(() => fill(shape));
    return shape;
  }

  /** `{ [NAME]: … }` */
  private constantKey(property: Site): string | undefined {
    const key = this.read(property.get('key'));
    return key.kind === 'text' ? key.text : undefined;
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
        for (const parameter of member
          .list('params')
          .filter((one) => one.is('TSParameterProperty'))) {
          const { name, place } = this.injectables.parameter(parameter);
          setMember(shape, name!, this.reader.of(patternOf(parameter)), place);
        }
      } else if (key !== undefined) this.readMember(shape, key, member);
      else if (member.is('TSIndexSignature') || isComputed(member)) shape.isDynamic = true;
    }
  }

  private readMember(shape: Shape, key: string, member: Site): void {
    const value = isFunction(member) ? member : member.get('value');
    const site = this.nameSpan(member);
    // A bare declaration says nothing of the value that the constructor gives.
    if (!value) return setMember(shape, key, shape.members.get(key) ?? NO_VALUE, site);
    if (!isStatic(member) && !isWorthReading(key, value))
      return setMember(shape, key, UNKNOWN, site);
    const isGetter = (member.node as t.ClassMethod).kind === 'get';
    const read = isGetter ? either(returnedBy(member).map(this.read)) : this.read(value);
    setMember(shape, key, read, site);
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

/** A default export may go by any name, and a class is built by `super` and by the injector too. */
function calledAs(fn: Site, name: string | undefined): Callable['calledAs'] {
  const isNameless = !name || /(^|\.)(constructor|exports)$/.test(name) || fn.key === 'arguments';
  if (isNameless || isClass(fn) || fn.parent!.is('ExportDefaultDeclaration')) return undefined;
  return fn.is('FunctionDeclaration') || fn.parent!.is('VariableDeclarator')
    ? 'function'
    : 'method';
}
