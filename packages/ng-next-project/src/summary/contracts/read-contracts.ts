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
  const { name, span, on, home } = touch;
  const guards = guardsOf(assignment);
  const when = isDefault(assignment.node, name, guards)
    ? 'default'
    : guards.length > 0
      ? 'sometimes'
      : 'always';
  return {
    name,
    span,
    on,
    home,
    within,
    when,
    isInHook: /\$(onInit|postLink)$/.test(nameOf(fn) ?? ''),
  };
}

const MAY_SUBSCRIBE = /rootScope|\$root\b|\$interval|IInterval/;

/** Nothing for a file that has neither a controller nor a scope, as most beside AngularJS's do. */
export function readContracts(
  { calls, writes }: Sightings,
  reader: ValueReader,
): ContractFacts | undefined {
  const { text } = reader.summary;
  const hasThis = /\bthis\b/.test(text);
  const maySubscribe = MAY_SUBSCRIBE.test(text);
  if (!hasThis && !maySubscribe && !/[sS]cope_?\.|\b(vm|ctrl|controller)\./.test(text))
    return undefined;
  const holders = new Holders(reader);
  const definitions = hasThis ? definitionsIn(reader.facts, true) : [];
  return {
    earlyUses: new Map(
      definitions.map(({ site }) => [site.node.start!, earlyUsesOf(site, holders)]),
    ),
    bareCalls: calls.flatMap((call) => bareCallOf(call, holders) ?? []),
    writes: writes.flatMap((write) => writeOf(write, holders) ?? []),
    subscriptions: maySubscribe ? calls.flatMap((call) => subscriptionOf(call, holders) ?? []) : [],
  };
}
