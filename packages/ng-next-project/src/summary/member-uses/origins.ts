import type * as t from '@babel/types';
import { type Analysis, OFFICIAL_SERVICES, tokenName } from 'ng-next-core';
import {
  calleeName,
  constructorOrSelf,
  isFunction,
  lastName,
  parametersOf,
  patternOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import type { Definition } from './definitions.js';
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

/** `isInjected` says that it is, even if it has no list. */
export function parameterStarts(
  { site: definition, tokens, registeredAs }: Definition,
  isInjected = false,
): Start[] {
  const offset = definition.node.start!;
  const isAnnotated = tokens !== undefined || isInjected;
  return parametersOf(constructorOrSelf(definition)).flatMap((site, index): Start[] => {
    const { name = '*' } = patternOf(site).node as Partial<t.Identifier>;
    const token = tokens ? (tokens[index] ?? '*') : tokenName(name);
    if (BUILT_IN.has(token) || (tokens ? index >= tokens.length : name === '*')) return [];
    const origin: Origin =
      token === '$delegate'
        ? { is: 'token', name: registeredAs }
        : { is: 'parameter', offset, index, token, isAnnotated };
    return [{ origin, site, isParameter: true }];
  });
}

/** The fields of a class that `@Inject` fills. */
export function fieldStarts({ site }: Definition, { classes, source }: Facts): Start[] {
  return (classes.get(site.node)?.decorators ?? []).flatMap(
    ({ name, target, subject, key, args }): Start[] => {
      const token = args.length > 0 ? (source.values.text(args[0]) ?? '*') : key;
      const isField =
        name === 'Inject' && target === 'field' && subject.get('key')!.is('Identifier');
      return isField && !BUILT_IN.has(token)
        ? [{ origin: { is: 'token', name: token }, site: subject }]
        : [];
    },
  );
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
      .flatMap((site) =>
        isFunction(site) ? parameterStarts({ site, registeredAs: '*' }, true) : [],
      );
  });
}
