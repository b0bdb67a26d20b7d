import type * as t from '@babel/types';
import { type Analysis, type Use, writtenFor, writtenTokens } from 'ng-next-core';
import { calleeName, isClass, isFunction, nameOf, type Site, sitesIn } from 'ng-next-core/syntax';
import { CALLS_BACK } from './detachment.js';

/** A function or class that AngularJS may be given, by this file or by another. */
export interface Definition {
  site: Site;
  /** Absent unless the file has a list for it, or the compiler writes one. */
  tokens?: (string | undefined)[];
  /** The name under which this file registers it. A computed one is `*`. */
  registeredAs: string;
}

type Facts = Analysis['facts'];

/** Of the many functions that files export, these are named as a unit would be. */
const UNIT_NAME = /^$|^default$|^module\.exports$|(controller|ctrl|service|factory|directive)$/i;

function isHandedOn(site: Site): boolean {
  if (!isFunction(site)) return false;
  if (site.key !== 'arguments') return site.key === 'value' || site.key === 'elements';
  return !CALLS_BACK.test(calleeName(site.parent!) ?? '');
}

function sharedBy({ source }: Facts, isThorough: boolean): Site[] {
  const { values, candidates, exports, program, file } = source;
  if (!isThorough && file.filename?.endsWith('x')) return [];
  const named =
    exports.length > 0
      ? exports.map(({ value }) => value)
      : program.list('body').map((site) => site.list('declarations').at(0)?.get('init') ?? site);
  const functions = named.flatMap((site) => values.of(site)).filter(isFunction);
  // A library may inject what it is given.
  const given = isThorough ? [...sitesIn(program)].filter(isHandedOn) : [];
  return [
    ...candidates.classes,
    ...given,
    ...functions.filter((fn) => isThorough || UNIT_NAME.test(nameOf(fn) ?? '')),
  ];
}

/** Only a refactoring `isThorough`, and takes any function that another file could register. */
export function definitionsIn(facts: Facts, isThorough: boolean): Definition[] {
  const { source, injections, marks, annotations } = facts;
  const { values } = source;
  const handed = new Map<t.Node, { site: Site; use: Use; array?: Site }>();
  for (const use of injections.uses) {
    for (const value of values.of(use.value)) {
      const array = value.is('ArrayExpression') ? value : undefined;
      const last = array ? array.list('elements').at(-1) : value;
      for (const site of last ? values.of(last) : []) handed.set(site.node, { site, use, array });
    }
  }
  const compiled = new Map(annotations.map(({ site, tokens }) => [site.node, tokens]));
  const sites = [
    ...[...handed.values(), ...injections.demands.values(), ...annotations].map(({ site }) => site),
    ...[...marks.written.values()].map(({ subject }) => subject),
    ...sharedBy(facts, isThorough),
  ].filter((site) => isFunction(site) || isClass(site));

  return [...new Map(sites.map((site) => [site.node, site])).values()].map((site) => {
    const { use, array } = handed.get(site.node) ?? {};
    const list = array ? { subject: site, list: array, holder: array } : writtenFor(facts, site);
    const name = use?.registration?.name;
    return {
      site,
      tokens: list
        ? writtenTokens(values, list)
        : compiled.get(site.node)?.map((token) => token.name),
      registeredAs: (typeof name === 'string' ? name : values.text(name)) ?? '*',
    };
  });
}
