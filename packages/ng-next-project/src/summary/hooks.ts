import { type Analysis, hasForeignDecorator, hookMeantBy, isWatch } from 'ng-next-core';
import { isFunction, isStatic, keyOf, membersOf, type Site, unwrap } from 'ng-next-core/syntax';
import type { Injectable } from './model.js';
import type { Place } from '../support/finding.js';
import { detached } from './plain-refs.js';

/** What may be a slip in a class, depending on its parents and on who registers it. */
export function suspectsIn(
  cls: Site,
  { classes }: Analysis['facts'],
  placeOf: (site: Site) => Place,
): Pick<Injectable, 'oddHooks' | 'hasWatches' | 'isWrapped'> {
  const own = classes.get(cls.node);
  const oddHooks = membersOf(cls).flatMap((member) => {
    const method = keyOf(member.node) ?? '';
    const meant = hookMeantBy(method);
    if (!meant || isStatic(member) || member.list('decorators').length > 0) return [];
    if (!isFunction(unwrap(member.get('value') ?? member))) return [];
    return { method: detached(method), meant, place: placeOf(member.get('key')!) };
  });
  return {
    oddHooks,
    hasWatches: own?.decorators.some(isWatch),
    isWrapped: hasForeignDecorator(cls, own),
  };
}
