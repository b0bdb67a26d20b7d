import {
  calleeName,
  isFunction,
  isMember,
  lastName,
  nameOf,
  type Site,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';
import { isTested, isWritten } from '../member-uses/access.js';
import { pathOf } from '../old-apis/paths.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Subscription } from './facts.js';
import { type Holders, isDropped } from './holders.js';

const LISTENS = /^\$(on|watch(Group|Collection)?)$/;

function kindOf(call: Site, { reader, listsInterval }: Holders): Subscription['kind'] | undefined {
  const name = calleeName(call) ?? '';
  const callee = unwrap(call.get('callee')!);
  const isInterval = (): boolean =>
    /^_?\$?interval_?$/.test(name) || (listsInterval && pathOf(callee, reader) === '$interval');
  if (call.list('arguments').length > 1 && isInterval()) {
    // With a count it ends by itself.
    const count = call.list('arguments').at(2);
    return !count || (count.is('NumericLiteral') && !count.node.value) ? 'interval' : undefined;
  }
  const receiver = LISTENS.test(name) ? callee.get('object') : undefined;
  if (!receiver) return undefined;
  const isRoot =
    /rootScope_?$|^\$root$/.test(lastName(receiver) ?? '') ||
    pathOf(receiver, reader) === '$rootScope';
  return isRoot ? 'listener' : undefined;
}

/** The variable or the member that keeps the result. */
function keeperOf(call: Site): Site | undefined {
  const { key, parent } = withWrappers(call);
  const isField = key === 'value' && parent!.is('ClassProperty');
  const isAssigned = key === 'right' && parent!.is('AssignmentExpression') && isDropped(parent!);
  const place = key === 'init' ? 'id' : isField ? 'key' : isAssigned ? 'left' : undefined;
  return place && parent!.get(place);
}

/** It is in a method that no script calls, so at most a click ends what it ends. */
function isLeftToUser(site: Site, reader: ValueReader): boolean {
  const fn = site.aboveChains(isFunction);
  const isMethod = fn?.is('ClassMethod') ? fn.list('decorators').length === 0 : fn?.key === 'right';
  const name = isMethod ? nameOf(fn!)?.split('.').at(-1) : undefined;
  return (
    name !== undefined &&
    /^(stop|pause|toggle|start|restart|resume)/.test(name) &&
    [...reader.mentions(name)].length === 1 &&
    !/destroy/i.test(reader.summary.text)
  );
}

function isForgotten(name: string, reader: ValueReader): boolean {
  return [...reader.mentions(name)].every((mention) => {
    const site =
      mention.key === 'property' && isMember(mention.parent!) ? mention.parent! : mention;
    const isDeclared =
      site.key === 'id' || (site.key === 'key' && site.parent!.is('ClassProperty'));
    return isDeclared || isWritten(site) || isTested(site) || isLeftToUser(site, reader);
  });
}

/** A listener on the root scope or an `$interval`, if the file does not end it. */
export function subscriptionOf(call: Site, holders: Holders): Subscription | undefined {
  const { reader } = holders;
  const kind = kindOf(call, holders);
  if (!kind) return undefined;
  const keeper = keeperOf(call);
  const name = keeper && lastName(keeper);
  if (name === undefined ? !isDropped(call) : !isForgotten(name, reader)) return undefined;
  const member = keeper && (isMember(keeper) || keeper.key === 'key') ? name : undefined;
  return { kind, member, span: reader.placeOf(call.get('callee')!), home: holders.homeOf(call) };
}
