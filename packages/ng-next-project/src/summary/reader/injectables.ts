import * as t from '@babel/types';
import {
  type Annotation,
  hasForeignDecorator,
  hookMeantBy,
  isWatch,
  type Token as CompilerToken,
  type Written,
  writtenEntries,
  writtenFor,
} from 'ng-next-core';
import {
  classOfMember,
  constructorOrSelf,
  contains,
  isClass,
  isFunction,
  isStatic,
  keyOf,
  membersOf,
  parametersOf,
  patternOf,
  Site,
  typePath,
  unwrap,
} from 'ng-next-core/syntax';
import {
  type Injectable,
  memberOf,
  type Parameter,
  textAt,
  type Token,
  type Value,
} from '../value.js';
import type { Reader } from './reader.js';

/** Reads what a function, a class or an array asks of the injector. */
export class InjectableReader {
  /** The arrays that AngularJS is seen to get. */
  readonly usedArrays: Injectable[] = [];
  private readonly annotations: Map<t.Node, Annotation>;

  constructor(private readonly reader: Reader) {
    this.annotations = new Map(
      reader.facts.annotations.map((annotation) => [annotation.site.node, annotation]),
    );
  }

  describe(injectable: Injectable, site: Site): void {
    const { facts } = this.reader;
    const fn = constructorOrSelf(site);
    const patterns = parametersOf(fn).map(patternOf);
    for (const [index, parameter] of injectable.parameters.entries())
      this.readType(parameter, patterns[index]);
    if (injectable.isClass) this.readClass(injectable, site);

    const written = writtenFor(facts, site);
    const annotation = this.annotations.get(site.node);
    if (written) this.readWritten(injectable, written, fn);
    else if (facts.explicit.computed.has(site.node)) injectable.source = 'computed';
    else if (annotation) {
      const cls = isClass(site) ? site : classOfMember(site);
      const isTyped =
        annotation.types !== undefined || (cls !== undefined && facts.managed.has(cls.node));
      const { strength, classic } = facts.injections.demands.get(site.node)!;
      injectable.tokens = annotation.tokens.map((token) => this.token(token, isTyped));
      injectable.source = strength === 'asked' ? 'asked' : 'compiler';
      // The compiler does not say so of a provider's `$get`, which ng-annotate finds too.
      const isGet =
        facts.injections.roles.get(site.node)?.includes('factory') && strength !== 'guess';
      injectable.isClassic = classic === true || strength === 'certain' || isGet;
      injectable.inherited = annotation.inherited;
    }
  }

  /** For `["a", fn]`, which annotates that one use of `fn`. Other arrays give nothing. */
  ofArray(array: Site, items: Value[]): Injectable | undefined {
    const { source, injections } = this.reader.facts;
    const last = array.list('elements').at(-1);
    const inner = items.at(-1);
    if (!last || !inner || inner.kind === 'text') return undefined;
    const isUsed =
      injections.inArrays.size > 0 &&
      source.values.of(last).some(({ node }) => injections.inArrays.has(node));
    const isAlike =
      items[0].kind === 'text' &&
      inner.kind === 'callable' &&
      !injections.lists.has(array.node) &&
      array.key !== 'arguments';
    if (!isUsed && !isAlike) return undefined;
    const isInline =
      inner.kind === 'callable' && inner.callable.declaration.offset === last.node.start;
    if (isInline && writtenFor(this.reader.facts, last)?.list.node === array.node)
      return inner.callable;
    const place = this.reader.placeOf(array);
    const injectable: Injectable = { place, parameters: [], variadic: true, annotates: inner };
    this.readWritten(injectable, { subject: last, list: array, holder: array }, undefined);
    if (isUsed) this.usedArrays.push(injectable);
    return injectable;
  }

  parameter(parameter: Site): Parameter {
    const pattern = patternOf(parameter);
    const { name, optional } = pattern.node as Partial<t.Identifier>;
    return {
      name,
      place: this.reader.placeOf(pattern),
      optional: pattern.parent!.is('AssignmentPattern') || optional === true,
    };
  }

  private readClass(injectable: Injectable, cls: Site): void {
    const { reader } = this;
    const own = reader.facts.classes.get(cls.node);
    injectable.parent = cls.get('superClass') && reader.of(cls.get('superClass'));
    injectable.interfaces = cls.list('implements').map((one) => reader.of(one.get('expression')));
    injectable.fields = own?.injectedFields.map(({ token }) => ({
      ...this.token(token, true),
      declared: token.type ? this.typeOf(token.site) : undefined,
    }));
    injectable.hasWatches = own?.decorators.some(isWatch);
    injectable.isWrapped = hasForeignDecorator(cls, own);
    injectable.oddHooks = membersOf(cls).flatMap((member) => {
      const method = keyOf(member.node) ?? '';
      const meant = hookMeantBy(method);
      if (!meant || isStatic(member) || member.list('decorators').length > 0) return [];
      if (!isFunction(unwrap(member.get('value') ?? member))) return [];
      return { method, meant, place: reader.placeOf(member.get('key')!) };
    });
  }

  private readWritten(injectable: Injectable, written: Written, fn: Site | undefined): void {
    const { reader } = this;
    const entries = writtenEntries(reader.source.values, written);
    injectable.source = entries ? 'author' : 'computed';
    if (!entries) return;
    injectable.listPlace = reader.placeOf(reader.source.values.only(written.list)!);
    injectable.tokens = entries.map((one) => ({
      name: reader.of(one),
      place: reader.placeOf(one),
    }));
    for (const [index, parameter] of parametersOf(fn).entries())
      if (index >= entries.length && isUnused(parameter, fn!))
        injectable.parameters[index].isUnused = true;
    if (fn && entries.length > injectable.parameters.length)
      injectable.variadic ||= contains(fn.node, (node) =>
        t.isIdentifier(node, { name: 'arguments' }),
      );
  }

  private readType(parameter: Parameter, pattern: Site): void {
    const name = typePath(pattern).at(-1);
    if (name === undefined) return;
    parameter.type = this.typeOf(pattern);
    if (/^I[A-Z]\w*Service$/.test(name)) parameter.serviceType = name;
  }

  /** Only a type that may be a class of the project is of interest. */
  private typeOf(pattern: Site): Value | undefined {
    const [name, ...keys] = typePath(pattern);
    if (name === undefined || name === 'ng' || name === 'angular') return undefined;
    const owner = pattern.above((outer) => isFunction(outer) || isClass(outer))!;
    const node = { ...pattern.node, type: 'Identifier', name } as t.Identifier;
    return keys.reduce(
      memberOf,
      this.reader.of(new Site(node, classOfMember(owner) ?? owner, 'type')),
    );
  }

  private token({ name, type, site }: CompilerToken, isTyped: boolean): Token {
    const place = this.reader.placeOf(site);
    const written = name === undefined || site.is('StringLiteral');
    return {
      name: written ? this.reader.of(site) : textAt(name, place),
      type: isTyped ? type : undefined,
      place,
    };
  }
}

/** An empty function is a stub, of which nothing can be said. */
function isUnused(parameter: Site, fn: Site): boolean {
  const { node } = parameter;
  const body = fn.get('body')!.node;
  const isStub = t.isBlockStatement(body) && body.body.length === 0;
  return (
    t.isIdentifier(node) &&
    !isStub &&
    !contains(body, (inner) => t.isIdentifier(inner, { name: node.name }))
  );
}
