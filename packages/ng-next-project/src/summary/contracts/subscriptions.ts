import {
  calleeName,
  isMember,
  lastName,
  type Site,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';
import { isTested, isWritten } from '../member-uses/access.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Subscription } from './facts.js';
import { type Holders, isDropped } from './holders.js';

const LISTENS = /^\$(on|watch(Group|Collection)?)$/;

function kindOf(call: Site): Subscription['kind'] | undefined {
  const name = calleeName(call) ?? '';
  if (/^_?\$interval_?$/.test(name)) {
    // With a count it ends by itself.
    const count = call.list('arguments').at(2);
    return !count || (count.is('NumericLiteral') && !count.node.value) ? 'interval' : undefined;
  }
  const receiver = LISTENS.test(name) ? unwrap(call.get('callee')!).get('object') : undefined;
  return receiver && /rootScope_?$|^\$root$/.test(lastName(receiver) ?? '')
    ? 'listener'
    : undefined;
}

/** It is kept in a variable or a member that the file does nothing more with. */
function isForgotten(call: Site, reader: ValueReader): boolean {
  const { key, parent } = withWrappers(call);
  const isField = key === 'value' && parent!.is('ClassProperty');
  const isAssigned = key === 'right' && parent!.is('AssignmentExpression') && isDropped(parent!);
  const place = key === 'init' ? 'id' : isField ? 'key' : isAssigned ? 'left' : undefined;
  const target = place && parent!.get(place)!;
  const name = target && lastName(target);
  if (!name) return false;
  return [...reader.mentions(name)].every((mention) => {
    const site =
      mention.key === 'property' && isMember(mention.parent!) ? mention.parent! : mention;
    const isDeclared =
      site.key === 'id' || (site.key === 'key' && site.parent!.is('ClassProperty'));
    return isDeclared || isWritten(site) || isTested(site);
  });
}

/** A listener on the root scope or an `$interval`, if the file has no way to end it. */
export function subscriptionOf(call: Site, holders: Holders): Subscription | undefined {
  const kind = kindOf(call);
  const { reader } = holders;
  if (!kind || !(isDropped(call) || isForgotten(call, reader))) return undefined;
  return { kind, span: reader.placeOf(call.get('callee')!), home: holders.homeOf(call) };
}
