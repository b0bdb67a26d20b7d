import type * as t from '@babel/types';
import type { Analysis } from 'ng-next-core';
import {
  calleeName,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  literalText,
  outsideOf,
  returnedBy,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { clueOfVariable, namespacesAround } from './clues.js';
import { InjectableReader } from './injectables.js';
import { mentionsOf } from './mentions.js';
import type { Options, Ref } from './model.js';
import type { Place } from '../support/finding.js';
import { detached, suspected, text, UNKNOWN } from './plain-refs.js';
import { Pushes } from './pushes.js';
import { globalPathOf, wrapperArgumentOf } from './wrappers.js';

/** A longer list or object is data. */
const MOST_ENTRIES = 500;
const MOST_DEPTH = 5;
const MOST_CHOICES = 20;

/** Reduces a file's expressions to refs. */
export class RefReader {
  readonly injectables: InjectableReader;
  readonly options = new Map<t.Node, Options>();
  readonly source: Analysis['facts']['source'];
  private readonly pushes: Pushes;

  constructor(
    readonly facts: Analysis['facts'],
    readonly file: string,
    /** It is a library's, and may be minified, so that names in it are not worth tracing. */
    readonly isThirdParty = false,
  ) {
    this.source = facts.source;
    this.pushes = new Pushes(facts.source);
    this.injectables = new InjectableReader(this);
  }

  placeOf({ node }: { node: t.Node }): Place {
    return { file: this.file, line: node.loc!.start.line, column: node.loc!.start.column + 1 };
  }

  mentions(name: string, rest?: string): Iterable<Site> {
    return mentionsOf(this.source.program, this.source.file.code, name, rest);
  }

  of(site: Site | undefined, depth = 0): Ref {
    if (!site || depth > MOST_DEPTH) return UNKNOWN;
    const values = this.source.values.of(site).filter((value) => !value.is('NullLiteral'));
    if (values.length === 1) return this.ofValue(values[0], depth);
    if (values.length === 0 || values.length > MOST_CHOICES) return UNKNOWN;
    return suspected({
      is: 'choice',
      options: values.map((value) => this.ofValue(value, depth + 1)),
    });
  }

  /** One for each value that the expression may have. */
  all(site: Site): Ref[] {
    return this.source.values.of(site).map((value) => this.ofValue(value, 0));
  }

  private ofValue(value: Site, depth: number): Ref {
    const literal = literalText(value.node);
    if (literal !== undefined) return text(literal);
    if (isFunction(value) || isClass(value))
      return { kind: 'injectable', injectable: this.injectables.of(value) };
    switch (value.node.type) {
      case 'ArrayExpression':
        return this.ofArray(value, depth);
      case 'ObjectExpression':
        return this.ofObject(value, depth);
      case 'BinaryExpression':
        return {
          kind: 'joined',
          parts: [this.of(value.get('left'), depth + 1), this.of(value.get('right'), depth + 1)],
        };
      case 'TemplateLiteral': {
        const holes = value.list('expressions');
        const parts = value.node.quasis.flatMap((quasi, index) => [
          text(quasi.value.cooked ?? ''),
          ...holes.slice(index, index + 1).map((hole) => this.of(hole, depth + 1)),
        ]);
        return { kind: 'joined', parts };
      }
      case 'SpreadElement':
        return this.of(value.get('argument'), depth + 1);
      case 'TSEnumDeclaration':
        return this.ofEnum(value);
      case 'TSModuleDeclaration':
        return this.ofGlobal(value, namespacesAround(value)[0]?.split('.') ?? [], []);
      case 'NewExpression':
        return /^(Opaque|Injection)Token$/.test(calleeName(value) ?? '')
          ? this.of(value.list('arguments')[0], depth + 1)
          : UNKNOWN;
    }
    const outside = outsideOf(value, this.source.scopes);
    if (outside && !outside.isGlobal) {
      return {
        kind: 'import',
        from: this.file,
        source: detached(outside.source),
        path: outside.path.map(detached),
      };
    }
    if (outside) return this.ofGlobal(value, [outside.source, ...outside.path]);
    if (value.is('Identifier')) return this.ofVariable(value, depth);
    const key = isMember(value) ? keyOf(value.node) : undefined;
    if (key !== undefined)
      return { kind: 'member', of: this.of(value.get('object'), depth + 1), key: detached(key) };
    return isCall(value) ? this.ofCall(value, depth) : UNKNOWN;
  }

  private ofCall(call: Site, depth: number): Ref {
    const { receivers } = this.facts;
    const args = call.list('arguments');
    const inner = (site: Site | undefined): Ref => this.of(site, depth + 1);
    switch (calleeName(call)) {
      case 'concat':
        return { kind: 'list', items: [call.get('callee')!.get('object'), ...args].map(inner) };
      // These two are ng-metadata's.
      case 'bundle':
        return { kind: 'member', of: inner(args[0]), key: 'module' };
      case 'forwardRef':
        return inner(args[0] && isFunction(args[0]) ? returnedBy(args[0])[0] : undefined);
    }
    const origin = receivers.of(call)?.origin;
    if (origin && receivers.isModuleCall(origin))
      return { kind: 'module', name: inner(origin.list('arguments')[0]) };
    if (origin && origin.node !== call.node) return inner(origin);
    const callee = call.get('callee')!;
    const isOutside = callee.is('Identifier') || callee.is('CallExpression');
    return isOutside && outsideOf(callee, this.source.scopes)
      ? suspected({ is: 'result', of: inner(callee) })
      : UNKNOWN;
  }

  private ofGlobal(site: Site, path: string[], namespaces = namespacesAround(site)): Ref {
    if (this.isThirdParty) return UNKNOWN;
    const isVariable =
      path.length > 0 && this.source.file.code.startsWith(path[0], site.node.start!);
    const place = this.placeOf(site);
    return suspected({ is: 'global', path: path.map(detached), namespaces, place, isVariable });
  }

  private ofVariable(variable: Site, depth: number): Ref {
    const { scopes } = this.source;
    const declaration = scopes.bindingOf(variable)?.site;
    if (declaration?.is('TSEnumDeclaration')) return this.ofEnum(declaration);
    const argument = this.isThirdParty ? undefined : wrapperArgumentOf(variable, scopes);
    if (argument) {
      const path = globalPathOf(argument, scopes);
      return path ? this.ofGlobal(variable, path) : this.of(argument, depth + 1);
    }
    return suspected(
      clueOfVariable(variable, {
        scopes,
        file: this.file,
        of: (site) => this.of(site, depth + 1),
        mentions: (name) => (this.isThirdParty ? [] : this.mentions(name)),
      }),
    );
  }

  private ofEnum(declaration: Site): Ref {
    const members = (declaration.get('body') ?? declaration).list('members');
    const entries = members.map((member): [string, Ref] => {
      const id = member.get('id')!.node;
      const value = literalText(member.get('initializer')?.node);
      return [
        detached(literalText(id) ?? (id as t.Identifier).name),
        value ? text(value) : UNKNOWN,
      ];
    });
    return { kind: 'object', properties: new Map(entries) };
  }

  private ofArray(array: Site, depth: number): Ref {
    const items = array.list('elements');
    const last =
      items.length > 1 && literalText(unwrap(items[0]).node) !== undefined
        ? this.of(items.at(-1), depth + 1)
        : UNKNOWN;
    const { source, injections } = this.facts;
    const isUsed =
      items.length > 0 &&
      source.values.of(items.at(-1)!).some(({ node }) => injections.inArrays.has(node));
    const isAnnotation =
      isUsed ||
      (last.kind === 'injectable' &&
        !injections.lists.has(array.node) &&
        array.key !== 'arguments');
    if (isAnnotation) return { kind: 'injectable', injectable: this.injectables.ofArray(array) };
    if (items.length > MOST_ENTRIES) return UNKNOWN;
    const all = [...items, ...(this.isThirdParty ? [] : this.pushes.to(array))];
    return { kind: 'list', items: all.map((item) => this.of(item, depth + 1)) };
  }

  private ofObject(object: Site, depth: number): Ref {
    const properties = new Map<string, Ref>();
    const all = this.source.values.properties(object);
    const inner = all.length > MOST_ENTRIES ? MOST_DEPTH : depth + 2;
    for (const { key, value } of all) {
      // The empty key stands for properties that cannot be seen.
      properties.set(
        detached(key ?? ''),
        key === undefined ? UNKNOWN : this.of(value, key === 'deps' ? depth + 1 : inner),
      );
    }
    const place = properties.has('provide') ? this.placeOf(object) : undefined;
    return { kind: 'object', properties, definition: this.options.get(object.node), place };
  }
}
