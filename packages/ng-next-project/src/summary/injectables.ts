import * as t from '@babel/types';
import {
  type Analysis,
  type Annotation,
  type Token as CompilerToken,
  tokenName,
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
  memberValue,
  membersOf,
  nameOf,
  parametersOf,
  patternOf,
  Site,
  typePath,
} from 'ng-next-core/syntax';
import { suspectsIn } from './hooks.js';
import type { Injectable, Parameter, Ref, Token } from './model.js';
import type { Place } from '../support/finding.js';
import { detached, text } from './plain-refs.js';

/** What it needs of the reader of refs, which needs it in turn. */
interface Reader {
  facts: Analysis['facts'];
  of(site: Site | undefined, depth?: number): Ref;
  placeOf(site: Site): Place;
}

/** Describes each function or class of a file once. */
export class InjectableReader {
  private readonly known = new Map<t.Node, Injectable>();
  private readonly annotations: Map<t.Node, Annotation>;

  constructor(private readonly refs: Reader) {
    this.annotations = new Map(
      refs.facts.annotations.map((annotation) => [annotation.site.node, annotation]),
    );
  }

  all(): Injectable[] {
    return [...new Set(this.known.values())];
  }

  of(site: Site): Injectable {
    const known = this.known.get(site.node);
    if (known) return known;
    const { facts } = this.refs;
    const fn = constructorOrSelf(site);
    const parameters = parametersOf(fn);
    const label = nameOf(site);
    const injectable: Injectable = {
      place: this.refs.placeOf(site.get('id') ?? site),
      label: label && detached(label),
      isClass: isClass(site),
      parameters: [],
      variadic: fn
        ? parameters.some((parameter) => parameter.is('RestElement'))
        : site.get('superClass') !== undefined,
      fields: [],
    };
    // It is known before its parts are read, since a type among them may lead back to it.
    this.known.set(site.node, injectable);
    injectable.parameters = parameters
      .filter((parameter) => !parameter.is('RestElement'))
      .map((parameter) => this.parameter(parameter));
    if (site.get('superClass')) injectable.parent = this.refs.of(site.get('superClass'));
    if (injectable.isClass) this.readClass(injectable, site);
    injectable.fields =
      facts.classes.get(site.node)?.injectedFields.map(({ token }) => ({
        ...this.token(token, true),
        declared: token.type ? this.typeOf(token.site) : undefined,
      })) ?? [];

    const written = writtenFor(facts, site);
    const annotation = this.annotations.get(site.node);
    if (written) this.readWritten(injectable, written, fn);
    else if (facts.explicit.computed.has(site.node)) injectable.source = 'computed';
    else if (annotation) {
      const cls = isClass(site) ? site : classOfMember(site);
      const isTyped =
        annotation.types !== undefined || (cls !== undefined && facts.managed.has(cls.node));
      injectable.tokens = annotation.tokens.map((token) => this.token(token, isTyped));
      injectable.source =
        facts.injections.demands.get(site.node)!.strength === 'asked' ? 'asked' : 'compiler';
      injectable.inherited = annotation.inherited;
    }
    return injectable;
  }

  addStatic(owner: Site, key: string, value: Site | undefined): void {
    const injectable = this.of(owner);
    (injectable.statics ??= new Map()).set(detached(key), this.refs.of(value, 1));
  }

  /** `["a", fn]`, which annotates that one use of `fn`. */
  ofArray(array: Site): Injectable {
    const last = array.list('elements').at(-1)!;
    const inner = this.refs.of(last);
    if (
      inner.kind === 'injectable' &&
      writtenFor(this.refs.facts, last)?.list.node === array.node &&
      this.known.has(last.node)
    ) {
      return inner.injectable;
    }
    let injectable = this.known.get(array.node);
    if (!injectable) {
      injectable = {
        place: this.refs.placeOf(array),
        parameters: [],
        variadic: true,
        fields: [],
        annotates: inner,
      };
      this.known.set(array.node, injectable);
      this.readWritten(injectable, { subject: last, list: array, holder: array }, undefined);
    }
    return injectable;
  }

  private readClass(injectable: Injectable, cls: Site): void {
    for (const member of membersOf(cls).filter(isStatic)) {
      const key = keyOf(member.node);
      if (key !== undefined && key !== '$inject')
        this.addStatic(cls, key, memberValue(cls, key, true));
    }
    Object.assign(
      injectable,
      suspectsIn(cls, this.refs.facts, (site) => this.refs.placeOf(site)),
    );
    const interfaces = cls.list('implements').map((entry) => this.refs.of(entry.get('expression')));
    if (interfaces.length > 0) injectable.interfaces = interfaces;
  }

  private readWritten(injectable: Injectable, written: Written, fn: Site | undefined): void {
    const { values } = this.refs.facts.source;
    const entries = writtenEntries(values, written);
    if (!entries) {
      injectable.source = 'computed';
      return;
    }
    injectable.source = 'author';
    injectable.listPlace = this.refs.placeOf(values.only(written.list)!);
    injectable.tokens = entries.map((entry) => ({
      name: this.refs.of(entry),
      place: this.refs.placeOf(entry),
    }));
    for (const [index, parameter] of parametersOf(fn).entries())
      if (index >= entries.length && isUnused(parameter, fn!))
        injectable.parameters[index].isUnused = true;
    if (fn && injectable.tokens.length > injectable.parameters.length) {
      injectable.variadic ||= contains(fn.node, (node) =>
        t.isIdentifier(node, { name: 'arguments' }),
      );
    }
  }

  private parameter(parameter: Site): Parameter {
    const pattern = patternOf(parameter);
    const { node } = pattern;
    const typeName = typePath(pattern).at(-1) ?? '';
    return {
      name: node.type === 'Identifier' ? detached(tokenName(node.name)) : undefined,
      optional: pattern.parent!.is('AssignmentPattern') || (node as t.Identifier).optional === true,
      type: this.typeOf(pattern),
      serviceType: /^I[A-Z]\w*Service$/.test(typeName) ? detached(typeName) : undefined,
      place: this.refs.placeOf(pattern),
    };
  }

  /** Only a type that may be a class of the project is of interest. */
  private typeOf(pattern: Site): Ref | undefined {
    const [name, ...keys] = typePath(pattern);
    if (name === undefined || name === 'ng' || name === 'angular') return undefined;
    const owner = pattern.above((outer) => isFunction(outer) || isClass(outer))!;
    const variable = new Site(
      { ...pattern.node, type: 'Identifier', name } as t.Identifier,
      classOfMember(owner) ?? owner,
      'type',
    );
    return keys.reduce(
      (of: Ref, key): Ref => ({ kind: 'member', of, key }),
      this.refs.of(variable, 1),
    );
  }

  private token({ name, type, site }: CompilerToken, isTyped: boolean): Token {
    return {
      name: name === undefined ? this.refs.of(site) : text(name),
      type: isTyped && type ? detached(type) : undefined,
      place: this.refs.placeOf(site),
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
