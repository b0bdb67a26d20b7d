import type * as t from '@babel/types';
import { addTo, type Analysis } from 'ng-next-core';
import {
  calleeName,
  isCall,
  isMember,
  keyOf,
  lastName,
  literalText,
  type Site,
  sitesIn,
  unwrap,
} from 'ng-next-core/syntax';
import { type Access, accessOf, isWritten } from '../../../summary/member-uses/access.js';
import type { ObjectUses } from '../../../summary/member-uses/facts.js';
import { Flow, SPIES } from '../../../summary/member-uses/flow.js';
import { spanOf } from '../../../summary/member-uses/read-member-uses.js';
import { References } from '../../../summary/member-uses/references.js';
import { withoutAlias } from '../../../support/names.js';
import type { Span } from '../../../support/span.js';
import { SharedNames } from './shared-names.js';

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
  names: Pick<SharedNames, 'globals' | 'imports'>;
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
  /^(module|describe|it|has|\$controller|\$componentController|spyOn|\$on|\$emit|\$broadcast|log|debug|require|state|go|decorator|Service|Controller|Inject)$/;

const KNOWN_GETTERS = /injector$|^\$|cache$|storage$|^_$/i;

class Tracer {
  private readonly traces: Traces;
  private readonly references: References;
  private readonly known: Set<t.Node>;

  constructor(
    private readonly facts: Analysis['facts'],
    private readonly file: string,
  ) {
    const { source, injections, marks } = facts;
    this.references = new References(source.program, source.scopes);
    const { globals, imports } = SharedNames.of(facts, this.references, file);
    this.traces = {
      held: new Map(),
      strings: new Map(),
      expressions: [],
      names: { globals, imports },
      interceptors: [],
      taken: new Map(),
      madeByHand: [],
    };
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
    for (const site of sitesIn(this.facts.source.program)) {
      if (isMember(site)) this.readMember(site);
      else if (site.is('StringLiteral', 'TemplateLiteral')) this.readString(site);
    }
    const preassigning = this.references.calls.find(
      (call) =>
        calleeName(call) === 'preAssignBindingsEnabled' &&
        call.list('arguments').some(({ node }) => node.type !== 'BooleanLiteral' || node.value),
    );
    return { ...this.traces, preassigns: preassigning && spanOf(preassigning, this.file) };
  }

  private readMember(site: Site): void {
    const name = keyOf(site.node);
    const object = unwrap(site.get('object')!);
    if (name === undefined) return;
    if (!object.is('ThisExpression') && !/scope$/i.test(lastName(object) ?? ''))
      this.noteTaken(name, accessOf(site));
    const on = this.holderAt(object);
    if (on === undefined) return;
    const flow = new Flow(this.facts.source.values, this.references);
    if (!isWritten(site)) flow.follow(site);
    addTo(this.traces.held, name, {
      on,
      span: spanOf(site, this.file, true),
      members: flow.members.map(({ site: at, ...use }) => ({
        ...use,
        span: spanOf(at, this.file, true),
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
    if (this.receiverOf(holder) === 'interceptors') return void this.traces.interceptors.push(text);
    const isToken =
      !this.known.has(site.node) &&
      /^(arguments|value|elements)$/.test(site.key) &&
      !site.parent!.is('JSXAttribute') &&
      !TAKES_OTHER_NAMES.test(callee) &&
      !(callee === 'get' && KNOWN_GETTERS.test(this.receiverOf(holder)));
    if (isToken && !this.traces.strings.has(text)) this.traces.strings.set(text, span);
  }

  /** The name before the dot of the call that takes this argument. */
  private receiverOf({ key, parent }: Site): string {
    const receiver = key === 'arguments' ? parent!.get('callee')!.get('object') : undefined;
    return (receiver && (isCall(receiver) ? calleeName(receiver) : lastName(receiver))) ?? '';
  }
}

export function readTraces({ facts }: Analysis, file: string): Traces {
  return new Tracer(facts, file).read();
}
