import { isMember, keyOf, type Site, unwrap } from 'ng-next-core/syntax';
import { type Access, isWritten } from '../../../summary/member-uses/access.js';
import { type Instance, instanceOf } from '../../../summary/member-uses/instance.js';
import { Obstacle } from '../obstacle.js';
import type { Usage } from '../usage.js';
import { type Body, readBody, type Step } from './body.js';
import type { Script } from './script.js';
import { Timing } from './timing.js';
import type { Unit } from './units.js';
import { readVariables, type Variable } from './variables.js';

/** All that is known of a unit before anything is decided. */
export class Closure {
  readonly body: Body;
  readonly variables: Variable[];
  readonly instance: Instance;
  readonly timing: Timing;
  /** Where the function mentions its object by a name such as `vm`. */
  readonly aliasMentions: Site[];

  constructor(
    readonly unit: Unit,
    readonly usage: Usage,
    readonly script: Script,
  ) {
    const { references, values } = script;
    this.body = readBody(unit, script);
    this.variables = readVariables(unit.fn, this.body, script);
    this.instance = instanceOf(unit.fn, values, references);
    this.aliasMentions = this.body.aliases.flatMap((id) => references.like(id));
    this.timing = new Timing(this.body.steps, (step) => this.waysTo(step));
    this.checkStart();
  }

  /** A place that may depend on the object's own keys. */
  get exposure(): Obstacle['at'] | undefined {
    const { wholes, members } = this.instance.flow;
    const own =
      wholes.find(({ how }) => how !== 'stored') ?? members.find(({ name }) => name === '*');
    return own?.site.node ?? this.usage.exposure;
  }

  /** The unit's own uses of a member, but for those that set it. */
  readsOf(name: string): Site[] {
    return this.instance.flow.members
      .filter((use) => use.name === name && use.access !== 'written')
      .map(({ site }) => site);
  }

  /** What the unit and the rest of the project do with a member, once it has its first value. */
  accessesTo(name: string): Set<Access> {
    const own = this.instance.flow.members.filter((use) => use.name === name);
    const accesses = new Set(own.map(({ access }) => access));
    if (this.timesSet(name) < 2) accesses.delete('written');
    return new Set([...accesses, ...(this.usage.members.get(name) ?? [])]);
  }

  timesSet(name: string): number {
    return this.instance.declared.filter((member) => member.name === name).length;
  }

  /** The steps that make a variable a member, as `vm.save = save` does. */
  publicationsOf({ mentions }: Variable): Step[] {
    return this.body.steps.filter(
      ({ is, value }) =>
        is.endsWith('member') && mentions.some(({ node }) => node === unwrap(value!).node),
    );
  }

  /** The uses of `$scope.name`. */
  onScope(name: string): Site[] {
    const scope = this.variables.find((one) => one.isParameter && /^\$?scope$/.test(one.name));
    return (scope?.mentions ?? [])
      .filter(
        ({ key, parent }) => key === 'object' && isMember(parent!) && keyOf(parent!.node) === name,
      )
      .map(({ parent }) => parent!);
  }

  private waysTo(step: Step): Site[] {
    if (step.is === 'member') return this.readsOf(step.name!);
    if (step.is === 'scope member')
      return this.onScope(step.name!).filter((site) => !isWritten(site));
    const variable = this.variables.find((one) => one.step === step);
    if (!variable) return [];
    const publications = this.publicationsOf(variable);
    const published = publications.map(({ value }) => unwrap(value!).node);
    return [
      ...variable.mentions.filter(({ node }) => !published.includes(node)),
      ...publications.flatMap((publication) => this.waysTo(publication)),
    ];
  }

  /** In a class, `this` is there from the first line, and is not the object that AngularJS prepared. */
  private checkStart(): void {
    const { body, timing, usage, script } = this;
    for (const id of body.aliases) {
      const step = body.steps.findLast(({ site }) => site.node === id.parent!.node)!;
      const early = script.references.like(id).find((site) => timing.precedes(site, step));
      if (early) throw new Obstacle('used-early', early.node, script.text.slice(early.node));
    }
    if (usage.prefilled) throw new Obstacle('prefilled', usage.prefilled);
    for (const alias of usage.aliases) {
      const read = this.onScope(alias).find((site) => !isWritten(site) && timing.precedes(site));
      const isSetByHand = body.steps.some(
        ({ is, name }) => is === 'scope member' && name === alias,
      );
      if (read && !isSetByHand) throw new Obstacle('alias-read', read.node, alias);
    }
  }
}
