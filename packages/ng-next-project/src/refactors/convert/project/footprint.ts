import type { Access } from '../../../summary/member-uses/access.js';
import type { ObjectUses } from '../../../summary/member-uses/facts.js';
import type { Span } from '../../../support/span.js';
import type { Traces } from './traces.js';

/** A member that holds an object: of a scope, or of the instances of the function with that key. */
export interface Holder {
  name: string;
  key?: string;
}

/** Gathers what a project does with one object. */
export class Footprint {
  readonly members = new Map<string, Set<Access>>();
  /** It grows while it is followed. */
  readonly holders: Holder[] = [];
  exposure?: Span;

  /** `takenInTest` gives, for a file of tests, the members that it replaces or passes on. */
  constructor(private readonly takenInTest: (file: string) => Traces['taken'] | undefined) {}

  use(name: string, access: Access, span: Span): void {
    if (name === '*') return this.expose(span);
    if (!this.members.has(name)) this.members.set(name, new Set());
    this.members.get(name)!.add(access);
  }

  /** A test hands an object to its helpers, and then uses its members by name. */
  escape(span: Span | undefined): void {
    const taken = span && this.takenInTest(span.file);
    if (!taken) return this.expose(span);
    for (const [name, accesses] of taken)
      for (const access of accesses) this.use(name, access, span);
  }

  expose(span: Span | undefined): void {
    this.exposure ??= span;
  }

  hold(holder: Holder): void {
    if (!this.holders.some(({ name, key }) => name === holder.name && key === holder.key))
      this.holders.push(holder);
  }

  addMembers({ members }: Pick<ObjectUses, 'members'>): void {
    for (const { name, access, span } of members) this.use(name, access, span);
  }

  addWholes({ wholes }: Pick<ObjectUses, 'wholes'>): void {
    for (const { how, span, name, holder } of wholes) {
      if (how === 'copied') this.expose(span);
      else if (how === 'escaped' || this.takenInTest(span.file)) this.escape(span);
      else
        this.hold({
          name: name!,
          key: holder === undefined ? undefined : `${span.file}:${holder}`,
        });
    }
  }
}
