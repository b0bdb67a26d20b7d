import type * as t from '@babel/types';
import type { Analysis } from 'ng-next-core';
import { isClass, keyOf, patternOf, type Site } from 'ng-next-core/syntax';
import type { Span } from '../../support/span.js';
import { isWritten } from './access.js';
import { type Definition, definitionsIn } from './definitions.js';
import { Detachments } from './detachment.js';
import type { DeclaredMember, ObjectUses, Origin, WholeUse } from './facts.js';
import { Flow, type WholeSighting } from './flow.js';
import { type Declared, type Instance, instanceOf } from './instance.js';
import { fieldStarts, lookupStarts, parameterStarts, type Start } from './origins.js';
import { References } from './references.js';
import { linkStarts } from './required.js';

/** That of a node, or for a member or a property that of its name, without quotes. */
export function spanOf(site: Site, file: string, isName = false): Span {
  const { node } = (isName && (site.get('property') ?? site.get('key'))) || site;
  const quote = isName && /^(String|Template)Literal$/.test(node.type) ? 1 : 0;
  const { line, column } = node.loc!.start;
  return {
    file,
    start: node.start! + quote,
    end: node.end! - quote,
    line,
    column: column + 1 + quote,
  };
}

class Reader {
  private readonly instances = new Map<t.Node, Instance>();
  /** By a member expression on an instance, the function or class that makes that instance. */
  private readonly makers = new Map<t.Node, Site>();
  /** By a member expression, the flow of its object. */
  private readonly owners = new Map<t.Node, Flow>();
  private readonly flows: { origin: Origin; flow: Flow; declared?: DeclaredMember[] }[] = [];

  constructor(
    private readonly facts: Analysis['facts'],
    private readonly references: References,
    private readonly file: string,
  ) {}

  read(definitions: Definition[]): ObjectUses[] {
    const { facts, references } = this;
    const starts = lookupStarts(facts, references);
    for (const known of definitions) {
      const definition = known.site;
      const instance = instanceOf(definition, facts.source.values, references);
      const origin = { is: 'instance', offset: definition.node.start! } as const;
      const declared = instance.declared.map((member) => this.describe(member, definition));
      this.flows.push({ origin, flow: instance.flow, declared });
      this.instances.set(definition.node, instance);
      for (const { site } of instance.flow.members) this.makers.set(site.node, definition);
      starts.push(
        ...parameterStarts(known),
        ...fieldStarts(known, facts),
        ...linkStarts(known, instance, facts.source.values, (site) =>
          this.flowFrom({ origin, site, isParameter: true }),
        ),
      );
    }
    for (const start of starts)
      this.flows.push({ origin: start.origin, flow: this.flowFrom(start) });
    for (const { flow } of this.flows) {
      for (const whole of flow.wholes) this.followStored(whole, flow);
      for (const { site } of flow.members) this.owners.set(site.node, flow);
    }
    const detachments = new Detachments(references, ({ node }) => this.owners.get(node));
    return this.flows
      .filter(
        ({ flow, declared = [] }) => flow.members.length + flow.wholes.length + declared.length > 0,
      )
      .map(({ origin, flow, declared }) => ({
        origin,
        declared,
        members: flow.members.map(({ name, site, access, isCertain }) => ({
          name,
          span: spanOf(site, this.file, true),
          access,
          isCertain,
          detachment: access === 'passed' ? detachments.of(site, flow) : undefined,
        })),
        wholes: flow.wholes.map((whole) => this.describeWhole(whole)),
      }));
  }

  private flowFrom({ site, origin, isParameter }: Start): Flow {
    const { facts, references } = this;
    // A decorator returns what it was given.
    const flow = new Flow(
      facts.source.values,
      references,
      origin.is === 'token' && isParameter ? site.parent : undefined,
    );
    if (isParameter) flow.followTarget(patternOf(site), true);
    else if (site.parent!.is('ClassBody'))
      flow.wholes.push({ how: 'stored', site: site.get('key')! });
    else flow.follow(site);
    if (site.is('TSParameterProperty')) flow.wholes.push({ how: 'stored', site: patternOf(site) });
    return flow;
  }

  /** The class or function on whose instance the object is put, and under which name. */
  private holderOf({
    how,
    site,
    target,
  }: WholeSighting): { definition: Site; name: string } | undefined {
    if (how === 'stored' && !target)
      return { definition: site.above(isClass)!, name: (site.node as t.Identifier).name };
    const definition = target && this.makers.get(target.node);
    return definition && { definition, name: keyOf(target.node)! };
  }

  /** Goes on from `this.users = users` to each `this.users`. */
  private followStored(whole: WholeSighting, flow: Flow): void {
    const holder = this.holderOf(whole);
    const held = holder && this.instances.get(holder.definition.node);
    const sightings = held?.flow.members.filter(({ name }) => name === holder!.name) ?? [];
    const isOnlyValue = sightings.every(
      ({ site }) => !isWritten(site) || site.node === whole.target?.node,
    );
    for (const { site, access, isCertain } of sightings)
      if (access !== 'written') flow.follow(site, isCertain && isOnlyValue);
  }

  private describeWhole(whole: WholeSighting): WholeUse {
    const { how, site, target } = whole;
    const span = spanOf(site, this.file);
    const holder = this.holderOf(whole);
    if (holder)
      return { how: 'stored', span, name: holder.name, holder: holder.definition.node.start! };
    return how === 'stored' ? { how, span, name: keyOf(target!.node) } : { how, span };
  }

  private describe({ name, site, method }: Declared, definition: Site): DeclaredMember {
    const span = spanOf(site, this.file, true);
    const ours = this.facts.classes.get(definition.node)?.ours;
    // A decorator may bind it.
    const isDecorated =
      site.list('decorators').length > 0 ||
      definition.list('decorators').some(({ node }) => !ours?.has(node));
    if (!method || isDecorated) return { name, span };
    const flow = new Flow(this.facts.source.values, this.references);
    flow.followThis(method);
    return { name, span, needs: [...new Set(flow.members.map((use) => use.name))] };
  }
}

/** What a file does with services and controllers, its own and those that it is given. */
export function readMemberUses(
  { facts }: Pick<Analysis, 'facts'>,
  file: string,
  isThorough = false,
): ObjectUses[] {
  const { program, scopes, file: source } = facts.source;
  const definitions = definitionsIn(facts, isThorough);
  if (definitions.length === 0 && !/[iI]njector|[cC]ontroller\(|inject\(/.test(source.code))
    return [];
  return new Reader(facts, new References(program, scopes), file).read(definitions);
}
