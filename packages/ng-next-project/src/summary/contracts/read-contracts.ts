import type * as t from '@babel/types';
import { classOfMember, isClass, isFunction, kindOf, nameOf, type Site } from 'ng-next-core/syntax';
import { definitionsIn } from '../member-uses/definitions.js';
import type { Sightings } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';
import { bareCallOf } from './bare-calls.js';
import { earlyUsesOf } from './early-uses.js';
import type { ContractFacts, Write } from './facts.js';
import { guardsOf, isDefault } from './guards.js';
import { Holders } from './holders.js';
import { subscriptionOf } from './subscriptions.js';

function writeOf(assignment: Site<t.AssignmentExpression>, holders: Holders): Write | undefined {
  const touch = holders.touchOf(assignment.get('left')!);
  const fn = touch && assignment.aboveChains((site) => isFunction(site) || isClass(site));
  if (!fn) return undefined;
  const within = (kindOf(fn) === 'constructor' ? classOfMember(fn)! : fn).node.start!;
  const write = { ...touch, within, isInHook: /\$(onInit|postLink)$/.test(nameOf(fn) ?? '') };
  if (isDefault(assignment, touch.name)) return { ...write, when: 'default' };
  return { ...write, when: guardsOf(assignment).length > 0 ? 'sometimes' : 'always' };
}

export function readContracts({ calls, writes }: Sightings, reader: ValueReader): ContractFacts {
  const holders = new Holders(reader);
  const definitions = /\bthis\b/.test(reader.summary.text) ? definitionsIn(reader.facts, true) : [];
  return {
    earlyUses: new Map(
      definitions.map(({ site }) => [site.node.start!, earlyUsesOf(site, holders)]),
    ),
    bareCalls: calls.flatMap((call) => bareCallOf(call, holders) ?? []),
    writes: writes.flatMap((write) => writeOf(write, holders) ?? []),
    subscriptions: calls.flatMap((call) => subscriptionOf(call, holders) ?? []),
  };
}
