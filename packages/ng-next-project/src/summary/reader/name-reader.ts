import type * as t from '@babel/types';
import {
  type Binding,
  dottedPath,
  isClass,
  isFunction,
  isMember,
  keyOf,
  outsideOfBinding,
  ownerOfThis,
  parametersOf,
  patternOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { either, FALSE, type Global, memberOf, UNKNOWN, type Value } from '../value.js';
import { Loops } from './loops.js';
import { amdDependency, argumentOfWrapper, isReopening, namespacesAround } from './old-modules.js';
import type { Reader } from './reader.js';
import type { ShapeReader } from './shape-reader.js';

const GLOBAL_OBJECT = /^(window|globalThis|self)$/;

/** Says what the variables, parameters, imports and members of one file hold. */
export class NameReader {
  private readonly variables = new Map<t.Node, Value>();
  private readonly loops: Loops;
  private readonly hasNamespaces: boolean;

  constructor(
    private readonly reader: Reader,
    private readonly assignments: ReadonlyMap<string, Site[]>,
    private readonly shapes: ShapeReader,
  ) {
    this.loops = new Loops(reader);
    const statements = reader.source.program.list('body');
    this.hasNamespaces = statements.some((site) =>
      (site.get('declaration') ?? site).is('TSModuleDeclaration'),
    );
  }

  of(site: Site): Value | undefined {
    if (site.is('Identifier')) return this.identifier(site, site.node.name);
    if (site.is('TSModuleDeclaration')) return this.namespace(site);
    if (site.is('TSQualifiedName'))
      return memberOf(this.reader.of(site.get('left')), site.node.right.name);
    if (isMember(site)) return this.member(site);
    if (!site.is('ThisExpression')) return undefined;
    const isOwned = ownerOfThis(site) !== undefined;
    return isOwned ? { kind: 'shape', shape: this.shapes.ofThis(site) } : this.global(site, []);
  }

  imported(source: string, path: string[]): Value {
    return { kind: 'import', from: this.reader.summary.file, source, path };
  }

  global(site: Site, path: string[], isVariable = false): Global {
    const namespaces = this.hasNamespaces ? namespacesAround(site) : [];
    return { kind: 'global', path, namespaces, place: this.reader.placeOf(site), isVariable };
  }

  /** `App = App || {}` and `App || (App = {})` go on with an object that scripts share. */
  reopened(logical: Site): Value | undefined {
    if (!isReopening(logical)) return undefined;
    const left = logical.get('left')!;
    const [root, ...keys] = dottedPath(left.node)!.split('.');
    const binding = this.reader.source.scopes.lookUp(root, left);
    const isScript = this.reader.source.file.program.sourceType === 'script';
    if (!binding || (isScript && binding.kind === 'variable' && !binding.site.above(isFunction)))
      return this.global(left, GLOBAL_OBJECT.test(root) ? keys : [root, ...keys]);
    const holder = keys.length > 0 ? this.reader.of(left.get('object')) : undefined;
    return holder?.kind === 'global' ? memberOf(holder, keys.at(-1)!) : undefined;
  }

  private identifier(site: Site, name: string): Value | undefined {
    if (name === 'undefined') return FALSE;
    const binding = this.reader.source.scopes.bindingOf(site);
    if (!binding) {
      const global = this.global(site, GLOBAL_OBJECT.test(name) ? [] : [name], true);
      return global.path.length > 0
        ? (this.assignedTo(site, true) ?? global)
        : { ...global, isVariable: false };
    }
    if (/^(declaration|namespace|type)$/.test(binding.kind)) return this.reader.of(binding.site);
    const { node } = binding.site;
    if (!this.variables.has(node)) {
      // Ends cycles.
      this.variables.set(node, UNKNOWN);
      this.variables.set(node, this.variable(binding, name));
    }
    return this.variables.get(node);
  }

  private member(site: Site): Value {
    const key = keyOf(site.node);
    const object = site.get('object')!;
    if (key === undefined) {
      const index = this.reader.of(site.get('property'));
      if (index.kind !== 'text') return this.loops.indexed(object, site.get('property')!);
      return memberOf(this.reader.of(object), index.text);
    }
    const holder = this.reader.of(object);
    const assigned =
      key === 'prototype' ? undefined : this.assignedTo(site, holder.kind === 'global');
    return assigned ?? memberOf(holder, key);
  }

  /** What this file puts at a global, or the one function or class that it puts at any other path. */
  private assignedTo(path: Site, isGlobal: boolean): Value | undefined {
    const assigned = this.reader.source.values.assignments.valuesOf(path).map(unwrap);
    const isOwn = isGlobal
      ? assigned.length > 0 && !assigned.some(isReopening)
      : assigned.length === 1 && (isFunction(assigned[0]) || isClass(assigned[0]));
    return isOwn ? either(assigned.map((value) => this.reader.of(value))) : undefined;
  }

  /** That of a script is open to other files. */
  private namespace(site: Site<t.TSModuleDeclaration>): Value {
    const { name } = site.node.id as t.Identifier;
    if (
      this.reader.source.exports.length === 0 &&
      this.reader.source.file.program.body.every(isNoImport)
    )
      return this.global(site, [name]);
    return { kind: 'shape', shape: this.shapes.namespace(site, name) };
  }

  private variable(binding: Binding, name: string): Value {
    const { site, kind } = binding;
    const { scopes } = this.reader.source;
    if (kind === 'import') {
      const outside = outsideOfBinding(binding, scopes);
      return outside && !outside.isGlobal
        ? this.imported(outside.source, outside.path)
        : this.reader.of(site.get('moduleReference'));
    }
    const assigned = (this.assignments.get(name) ?? []).filter(
      (assignment) => scopes.lookUp(name, assignment)?.site.node === site.node,
    );
    if (kind !== 'variable') {
      // Unlike `options = options || {}`, this makes another name of the one that was given.
      const isRemade = assigned.some((one) =>
        /^(Binary|Template|String)/.test(one.get('right')!.node.type),
      );
      return isRemade ? either([this.givenTo(site), UNKNOWN]) : this.givenTo(site);
    }
    const reopening = assigned.find(({ parent }) => isReopening(parent!));
    const shared = reopening && this.reopened(reopening.parent!);
    if (shared) return shared;
    const isGiven = site.get('init') !== undefined || site.parent!.key === 'left';
    const values = assigned.map((assignment) => this.reader.of(assignment));
    if (isGiven) values.unshift(this.givenTo(site.get('id')!));
    const appends = assigned.filter(({ node }) => 'operator' in node && node.operator === '+=');
    if (appends.length === 0) return either(values);
    // Any of the appends may be left out or repeated.
    const items = values.flatMap((value) => [value, UNKNOWN]);
    return values.length === appends.length + 1 ? { kind: 'joined', items } : UNKNOWN;
  }

  /** What a parameter, a declared name or a part of their pattern starts with. */
  private givenTo(target: Site): Value {
    const holder = target.parent!;
    const element = this.loops.variable(target);
    if (element) return element;
    if (holder.is('VariableDeclarator')) return this.reader.of(holder.get('init'));
    if (holder.is('ObjectProperty')) {
      const key = keyOf(holder.node);
      return key === undefined ? UNKNOWN : memberOf(this.givenTo(holder.parent!), key);
    }
    if (holder.is('AssignmentPattern') && holder.key === 'value')
      return either([this.givenTo(holder), this.reader.of(holder.get('right'))]);
    return this.parameter(target);
  }

  private parameter(pattern: Site): Value {
    const fn = pattern.above(isFunction);
    const index = parametersOf(fn).findIndex((entry) => patternOf(entry).node === pattern.node);
    if (index < 0) return UNKNOWN;
    const argument = argumentOfWrapper(fn!, index);
    if (argument) return this.reader.of(argument);
    const dependency = amdDependency(fn!, index);
    if (dependency !== undefined) return this.imported(dependency, []);
    const isConstructor = (fn!.node as t.ClassMethod).kind === 'constructor';
    const callable = this.shapes.callable(isConstructor ? fn!.parent!.parent! : fn!);
    return { kind: 'parameter', callable, index };
  }
}

function isNoImport({ type }: t.Node): boolean {
  return type !== 'ImportDeclaration';
}
