import { addTo } from 'ng-next-core';
import type { Alteration } from '../../summary/summary.js';
import { alternatives, type Shape, type Value } from '../../summary/value.js';
import type { Follower } from './follower.js';

/** The members of an object, with those of its spreads and mixins. */
export interface Entries {
  members: Map<string, Value>;
  /** It may have others too. */
  isOpen: boolean;
}

/** What lists and objects hold, once every file has added to them. */
export class Collections {
  private altered?: Map<Value | Shape, Alteration[]>;

  constructor(private readonly follower: Follower) {}

  itemsOf(list: Extract<Value, { kind: 'list' }>): Value[] {
    const added = this.alterationsOf(list).filter(({ key }) => key === undefined);
    return [...list.items, ...added.map(({ value }) => value)];
  }

  entriesOf(start: Shape): Entries {
    const entries: Entries = { members: new Map(), isOpen: false };
    const shapes = new Set([start]);
    for (const shape of shapes) {
      const { members, bases = [], isDynamic, isThis } = shape;
      entries.isOpen ||= isDynamic === true || isThis === true;
      const added = this.alterationsOf(shape).map(({ key, value }) => [key, value] as const);
      for (const [key, value] of [...members, ...added]) {
        if (key === undefined) entries.isOpen = true;
        else if (!entries.members.has(key)) entries.members.set(key, value);
      }
      for (const base of bases.toReversed().flatMap((one) => this.valuesOf(one))) {
        if (base.kind === 'shape') shapes.add(base.shape);
        else if (base.kind !== 'flag') entries.isOpen = true;
      }
    }
    return entries;
  }

  private valuesOf(value: Value): Value[] {
    return alternatives(this.follower.resolve(value));
  }

  private alterationsOf(collection: Value | Shape): Alteration[] {
    if (!this.altered) {
      this.altered = new Map();
      for (const { alterations, isTest } of this.follower.imports.files.values()) {
        for (const alteration of isTest ? [] : alterations) {
          for (const target of this.valuesOf(alteration.of))
            addTo(this.altered, target.kind === 'shape' ? target.shape : target, alteration);
        }
      }
    }
    return this.altered.get(collection) ?? [];
  }
}
