import {
  isClass,
  isFunction,
  keyOf,
  membersOf,
  parametersOf,
  returnedBy,
  type Site,
  type Values,
} from 'ng-next-core/syntax';
import type { Definition } from './definitions.js';
import type { Flow } from './flow.js';
import type { Instance } from './instance.js';
import type { Start } from './origins.js';

/** The link functions of a directive's `link` or `compile`. */
function linksIn(value: Site, values: Values): Site[] {
  return values
    .of(value)
    .flatMap((site) =>
      site.is('ObjectExpression')
        ? values.properties(site).flatMap((part) => values.of(part.value))
        : site,
    )
    .filter(isFunction);
}

/** By the key under which a link function finds each: none for a single one, `*` in a list. */
function requiredBy(
  value: Site | undefined,
  own: string,
  values: Values,
): [string | undefined, string][] {
  const nameOf = (site: Site, key = '*'): string =>
    values
      .text(site)
      ?.replace(/^[?^]+/, '')
      .replace(/^$/, key) ?? '*';
  const given = values.only(value);
  if (!value) return [[undefined, own]];
  if (given?.is('ArrayExpression'))
    return given.list('elements').map((site, index) => [String(index), nameOf(site)]);
  if (!given?.is('ObjectExpression')) return [[undefined, nameOf(value)]];
  return values.properties(given).map(({ key, value: site }) => [key ?? '*', nameOf(site, key)]);
}

function valuesOfOption(definition: Site, { declared }: Instance, key: string): Site[] {
  const statics = isClass(definition)
    ? membersOf(definition).filter(({ node }) => keyOf(node) === key)
    : [];
  return [
    ...declared.filter(({ name }) => name === key).map(({ site }) => site),
    ...statics,
  ].flatMap(
    (site) =>
      (site.key === 'left'
        ? site.parent!.get('right')
        : isFunction(site)
          ? site
          : site.get('value')) ?? [],
  );
}

/** The controllers that the link functions of a directive are given. */
export function linkStarts(
  { site: definition, registeredAs }: Definition,
  instance: Instance,
  values: Values,
  flowFrom: (parameter: Site) => Flow,
): Start[] {
  const option = (key: string): Site[] => valuesOfOption(definition, instance, key);
  const links = [
    ...option('link'),
    ...option('compile')
      .flatMap((site) => linksIn(site, values))
      .flatMap(returnedBy),
  ];
  const parameters = links
    .flatMap((site) => linksIn(site, values))
    .flatMap((fn) => parametersOf(fn).at(3) ?? []);
  if (parameters.length === 0) return [];
  return requiredBy(option('require').at(-1), registeredAs, values).flatMap(([key, required]) =>
    parameters.flatMap((parameter): Start[] => {
      const origin = { is: 'directive', name: required } as const;
      if (key === undefined) return [{ origin, site: parameter, isParameter: true }];
      if (parameter.is('ArrayPattern'))
        return parameter.list('elements').map((site) => ({ origin, site, isParameter: true }));
      const { members, wholes } = flowFrom(parameter);
      const isIt = (site: Site): boolean =>
        String((site.get('property')?.node as { value?: unknown } | undefined)?.value ?? key) ===
        key;
      const sites = members.filter(
        ({ name, site }) =>
          name === key || (name === '*' && isIt(site)) || /^(shift|pop)$/.test(name),
      );
      // A list that goes elsewhere takes each controller with it.
      const whole = wholes.length > 0 ? [{ origin, site: parameter, isParameter: true }] : [];
      return [
        ...sites.map(({ site }) => ({ origin, site: site.key === 'callee' ? site.parent! : site })),
        ...whole,
      ];
    }),
  );
}
