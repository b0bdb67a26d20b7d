import type * as t from '@babel/types';
import {
  type Analysis,
  OFFICIAL_SERVICES,
  tokenName,
  writtenFor,
  writtenTokens,
} from 'ng-next-core';
import {
  calleeName,
  constructorOrSelf,
  isClass,
  isFunction,
  lastName,
  parameterDecorators,
  parametersOf,
  patternOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import type { Origin } from './facts.js';
import type { References } from './references.js';

type Facts = Analysis['facts'];

/** An expression, or a parameter, that has an object of the injector's. */
export interface Start {
  origin: Origin;
  site: Site;
  isParameter?: boolean;
}

/** No file of a project defines their members. */
const BUILT_IN: ReadonlySet<string> = new Set([
  ...Object.values(OFFICIAL_SERVICES).flat(),
  '$element',
  '$attrs',
]);

/** The functions and classes that AngularJS may be given, by this file or by another. */
export function definitionsIn({ source, injections, marks, annotations }: Facts): Site[] {
  const { values, candidates, exports, program, file } = source;
  const handed = injections.uses
    .flatMap(({ value }) => values.of(value))
    .flatMap((site) => (site.is('ArrayExpression') ? site.list('elements').slice(-1) : site));
  const globals = program
    .list('body')
    .flatMap((site) => site.list('declarations').at(0)?.get('init') ?? site);
  const shared = /x$/.test(file.filename ?? '')
    ? []
    : exports.length > 0
      ? exports.map(({ value }) => value)
      : globals;
  const sites = [
    ...[...handed, ...shared].flatMap((site) => values.of(site)),
    ...[...marks.written.values()].map(({ subject }) => subject),
    ...[...injections.demands.values(), ...annotations].map(({ site }) => site),
    ...candidates.classes,
  ].filter((site) => isFunction(site) || isClass(site));
  return [...new Map(sites.map((site) => [site.node, site])).values()];
}

export function parameterStarts(definition: Site, facts: Facts, isInjected = false): Start[] {
  const offset = definition.node.start!;
  const written = writtenFor(facts, definition);
  const use = facts.injections.uses.find(
    ({ value }) =>
      unwrap(value).list('elements').length > 1 &&
      facts.source.values.only(unwrap(value).list('elements').at(-1))?.node === definition.node,
  );
  const list =
    written ?? (use && { subject: definition, list: unwrap(use.value), holder: unwrap(use.value) });
  const tokens = list
    ? writtenTokens(facts.source.values, list)
    : facts.annotations
        .find(({ site }) => site.node === definition.node)
        ?.tokens.map(({ name }) => name);
  return parametersOf(constructorOrSelf(definition)).flatMap((site, index): Start[] => {
    const { name = '*' } = patternOf(site).node as Partial<t.Identifier>;
    const token = tokens ? (tokens[index] ?? '*') : tokenName(name);
    if (
      BUILT_IN.has(token) ||
      (tokens && index >= tokens.length && parameterDecorators(site).length === 0)
    )
      return [];
    const isAnnotated = tokens !== undefined || isInjected;
    const decorated = token === '$delegate' && decoratedBy(definition, facts);
    const origin: Origin = decorated
      ? { is: 'token', name: decorated }
      : { is: 'parameter', offset, index, token, isAnnotated };
    return [{ origin, site, isParameter: true }];
  });
}

function decoratedBy(definition: Site, { injections, source: { values } }: Facts): string {
  const { name } =
    injections.handRegistrations.find(
      ({ kind, value }) =>
        kind === 'decorator' &&
        [value, ...unwrap(value).list('elements').slice(-1)].some(
          (site) => values.only(site)?.node === definition.node,
        ),
    ) ?? {};
  return (typeof name === 'string' ? name : values.text(name)) ?? '*';
}

function lookupBy(call: Site, { source: { values } }: Facts): Origin | undefined {
  const method = calleeName(call);
  if (!/^(get|\$controller|\$componentController|controller)$/.test(method ?? '')) return undefined;
  const given = call.list('arguments');
  const name = values.text(given.at(0)) ?? '*';
  const receiver = unwrap(call.get('callee')!).get('object');
  if (method === '$controller') return { is: 'controller', name: name.split(' ')[0] };
  if (method === '$componentController') return { is: 'directive', name };
  if (!receiver) return undefined;
  if (method === 'get') {
    const isInjector = /injector$/i.test(
      lastName(receiver) ?? (receiver.get('callee') && calleeName(receiver)) ?? '',
    );
    return isInjector && !BUILT_IN.has(name) ? { is: 'token', name } : undefined;
  }
  // As in `element.controller("tabs")`. Without a name it is that of an `ng-controller`.
  if (given.length === 0) return { is: 'controller', name: '*' };
  return given.length === 1 && name !== '*' ? { is: 'directive', name } : undefined;
}

/** What the file asks for by name, and what its tests have injected. */
export function lookupStarts(facts: Facts, references: References): Start[] {
  return references.calls.flatMap((call): Start[] => {
    const origin = lookupBy(call, facts);
    if (origin) return [{ origin, site: call }];
    if (calleeName(call) !== 'inject') return [];
    return call
      .list('arguments')
      .map((site) => site.list('elements').at(-1) ?? site)
      .flatMap((site) => (isFunction(site) ? parameterStarts(site, facts, true) : []));
  });
}
