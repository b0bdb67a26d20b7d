import type * as t from '@babel/types';
import { addTo, type Analysis } from 'ng-next-core';
import {
  calleeName,
  isCall,
  isFunction,
  isMember,
  keyOf,
  lastName,
  literalText,
  requiredSource,
  type Site,
  sitesIn,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';
import { type Access, accessOf, isWritten } from '../../../summary/member-uses/access.js';
import type { ObjectUses } from '../../../summary/member-uses/facts.js';
import { Flow, SPIES } from '../../../summary/member-uses/flow.js';
import { spanOf } from '../../../summary/member-uses/read-member-uses.js';
import { References } from '../../../summary/member-uses/references.js';
import { withoutAlias } from '../../../support/names.js';
import type { Span } from '../../../support/span.js';
import { handedIn } from '../reading/units.js';

/** A place where one file names what another may define. */
export interface Mention {
  span: Span;
  /** `handed` to AngularJS, `constructed` with `new`, or anything else. */
  how: 'handed' | 'constructed' | 'other';
}

/** What is done with the value of `x.name`, where `x` is a scope, a `this` or is reached from one. */
export interface Held extends Pick<ObjectUses, 'members' | 'wholes'> {
  /** The name before it in the chain. For `this`, the offset of the function or class around it. */
  on: string | number[];
  span: Span;
}

/**
 * The ways to an object that the model cannot follow, kept by name. They only ever make `convert`
 * more careful, and cost too much for every run of `check`.
 */
export interface Traces {
  held: Map<string, Held[]>;
  /** Strings that stand in no annotation or registration, and so may name a service to a library. */
  strings: Map<string, Span>;
  /** The strings that it hands to `$watch`, `$eval` and the like. */
  expressions: { text: string; span: Span }[];
  /** The globals that it declares or mentions. */
  globals: Map<string, Mention[]>;
  /** `name` is `*` for a whole module. */
  imports: { source: string; name: string; mention: Mention; exportedAs?: string }[];
  /** The tokens that it adds to `$httpProvider.interceptors`. */
  interceptors: string[];
  /** The members that it replaces or passes on, of whatever object but a scope or `this`. */
  taken: Map<string, Set<Access>>;
  /** The controllers and components that it makes with `$controller` or `$componentController`. */
  madeByHand: { name: string; span: Span }[];
  /** Where it turns on the old way of binding before the constructor runs. */
  preassigns?: Span;
}

const EVALUATES = /^(\$watch\w*|\$eval\w*|\$apply\w*|\$parse|\$interpolate)$/;
/** Their strings are never tokens, or are followed by the model. */
const TAKES_OTHER_NAMES =
  /^(module|describe|it|get|has|\$controller|\$componentController|spyOn|\$on|\$emit|\$broadcast|log|debug|require|state|go|decorator|Service|Controller|Inject)$/;

class Tracer {
  readonly traces: Traces = {
    held: new Map(),
    strings: new Map(),
    expressions: [],
    globals: new Map(),
    imports: [],
    interceptors: [],
    taken: new Map(),
    madeByHand: [],
  };
  private readonly references: References;
  private readonly handed: Set<t.Node>;
  private readonly known: Set<t.Node>;

  constructor(
    private readonly facts: Analysis['facts'],
    private readonly file: string,
  ) {
    const { source, injections, marks } = facts;
    this.references = new References(source.program, source.scopes);
    this.handed = new Set(injections.uses.map((use) => handedIn(use).node));
    const lists = [...marks.written.values()]
      .map(({ list }) => list)
      .concat(injections.uses.flatMap(({ value }) => source.values.of(value)));
    const names = injections.handRegistrations.flatMap(({ name }) =>
      typeof name === 'object' ? name : [],
    );
    this.known = new Set(
      [...lists.flatMap((list) => list.list('elements')), ...names].map(({ node }) => node),
    );
  }

  read(): Traces {
    const { program, scopes } = this.facts.source;
    for (const site of sitesIn(program)) {
      if (isMember(site)) this.readMember(site);
      else if (site.is('StringLiteral', 'TemplateLiteral')) this.readString(site);
      else if (site.is('ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration'))
        this.readImport(site);
      else if (isCall(site)) this.readCall(site);
    }
    const isScript = !(program.node as t.Program).body.some(({ type }) =>
      /^(Import|Export)/.test(type),
    );
    for (const name of this.references.names()) {
      const own = isScript ? scopes.namesIn(program).get(name) : undefined;
      const sites = own ? [own.site] : this.references.to(name, undefined);
      for (const site of sites) addTo(this.traces.globals, name, this.mentionAt(site));
    }
    return this.traces;
  }

  private mentionAt(site: Site): Mention {
    const isMade = site.parent && accessOf(site) === 'constructed';
    return {
      span: spanOf(site, this.file),
      how: this.handed.has(site.node) ? 'handed' : isMade ? 'constructed' : 'other',
    };
  }

  private readMember(site: Site): void {
    const name = keyOf(site.node);
    const object = unwrap(site.get('object')!);
    if (name === undefined) return;
    if (/^(\$?window|globalThis|self)$/.test(lastName(object) ?? ''))
      addTo(this.traces.globals, name, { span: spanOf(site, this.file), how: 'other' });
    if (!object.is('ThisExpression') && !/scope$/i.test(lastName(object) ?? ''))
      this.noteTaken(name, accessOf(site));
    const on = this.holderAt(object);
    if (on === undefined) return;
    const flow = new Flow(this.facts.source.values, this.references);
    if (!isWritten(site)) flow.follow(site);
    addTo(this.traces.held, name, {
      on,
      span: spanOf(site, this.file, true),
      members: flow.members.map((use) => ({
        ...use,
        site: undefined,
        span: spanOf(use.site, this.file, true),
      })),
      wholes: flow.wholes.map(({ how, site: at, target }) => ({
        how,
        span: spanOf(at, this.file),
        name: target && keyOf(target.node),
      })),
    });
  }

  private noteTaken(name: string, access: Access): void {
    if (access !== 'written' && access !== 'passed' && access !== 'rebound') return;
    this.traces.taken.set(name, (this.traces.taken.get(name) ?? new Set()).add(access));
  }

  private holderAt(object: Site): Held['on'] | undefined {
    const self = this.facts.source.values.only(object);
    if (self?.is('ThisExpression')) {
      const offsets: number[] = [];
      for (let outer = self.parent; outer; outer = outer.parent) offsets.push(outer.node.start!);
      return offsets;
    }
    const name = lastName(object) ?? (isCall(object) ? calleeName(object) : undefined) ?? '';
    return /scope$|^\$(parent|root)$|^vm$|ctrl$|controller$/i.test(name) || isMember(object)
      ? name
      : undefined;
  }

  private readString(site: Site): void {
    const text = literalText(site.node);
    const holder = site.key === 'elements' && !this.known.has(site.node) ? site.parent! : site;
    const callee = holder.key === 'arguments' ? (calleeName(holder.parent!) ?? '') : '';
    if (text === undefined) return;
    const span = spanOf(site, this.file);
    if (EVALUATES.test(callee)) return void this.traces.expressions.push({ text, span });
    if (/^\$(componentC|c)ontroller$/.test(callee))
      this.traces.madeByHand.push({ name: withoutAlias(text), span });
    const spied = SPIES.test(callee) ? holder.parent!.list('arguments')[0] : undefined;
    if (spied && !/scope$/i.test(lastName(spied) ?? '')) this.noteTaken(text, 'written');
    if (this.isInterceptor(holder)) return void this.traces.interceptors.push(text);
    const isToken =
      !this.known.has(site.node) &&
      /^(arguments|value|elements)$/.test(site.key) &&
      !site.parent!.is('JSXAttribute') &&
      !TAKES_OTHER_NAMES.test(callee) &&
      !(site.key === 'elements' && site.parent!.list('elements').some(isFunction));
    if (isToken && !this.traces.strings.has(text)) this.traces.strings.set(text, span);
  }

  private isInterceptor({ key, parent }: Site): boolean {
    const list = key === 'arguments' ? parent!.get('callee')!.get('object') : undefined;
    return list !== undefined && lastName(list) === 'interceptors';
  }

  private readCall(call: Site): void {
    if (
      calleeName(call) === 'preAssignBindingsEnabled' &&
      call.list('arguments').some(({ node }) => node.type !== 'BooleanLiteral' || node.value)
    )
      this.traces.preassigns = spanOf(call, this.file);
    const isImport = call.get('callee')!.is('Import');
    const source = isImport
      ? literalText(call.list('arguments').at(0)?.node)
      : requiredSource(call);
    if (source === undefined || withWrappers(call).parent!.is('ExpressionStatement')) return;
    const target = call.key === 'init' && !isImport ? call.parent!.get('id')! : undefined;
    if (!target?.is('ObjectPattern'))
      return this.addImport(source, '*', target ? this.references.like(target) : [call]);
    for (const property of target.list('properties')) {
      const id = property.get('value');
      this.addImport(
        source,
        keyOf(property.node) ?? '*',
        id?.is('Identifier') ? this.references.like(id) : [property],
      );
    }
  }

  private readImport(statement: Site): void {
    const source = literalText(statement.get('source')?.node);
    if (source === undefined) return;
    if (statement.is('ExportAllDeclaration')) return this.addImport(source, '*', [statement]);
    for (const specifier of statement.list('specifiers')) {
      const named = specifier.is('ExportSpecifier')
        ? specifier.get('local')
        : specifier.get('imported');
      const name = named
        ? (lastName(named) ?? literalText(named.node)!)
        : specifier.is('ImportDefaultSpecifier')
          ? 'default'
          : '*';
      const local = statement.is('ImportDeclaration') ? specifier.get('local') : undefined;
      this.addImport(
        source,
        name,
        local
          ? this.references.like(local).filter((site) => site.parent!.node !== specifier.node)
          : [specifier],
      );
    }
  }

  /** A member of a whole module, as in `services.users`, is an import of that name. */
  private addImport(source: string, name: string, sites: readonly Site[]): void {
    for (const site of sites) {
      const key = name === '*' && site.key === 'object' ? keyOf(site.parent!.node) : undefined;
      const isOfFunction = key !== undefined && /^(call|apply|bind|prototype|\$inject)$/.test(key);
      const entry =
        key === undefined || isOfFunction ? { name, at: site } : { name: key, at: site.parent! };
      const exported = site.is('ExportAllDeclaration') ? '*' : undefined;
      const specifier = site.is('ExportSpecifier') ? site : site.parent!;
      const exportedAs = specifier.is('ExportSpecifier')
        ? lastName(specifier.get('exported')!)
        : exported;
      this.traces.imports.push({
        source,
        name: entry.name,
        mention: this.mentionAt(entry.at),
        exportedAs,
      });
    }
  }
}

export function readTraces({ facts }: Analysis, file: string): Traces {
  return new Tracer(facts, file).read();
}
