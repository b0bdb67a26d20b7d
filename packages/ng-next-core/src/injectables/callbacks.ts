import type * as t from '@babel/types';
import { mayShow, type Source, visitorKeysOf } from '../source/source.js';
import { walkValues } from '../source/walk.js';
import { mergedBy } from '../syntax/merges.js';
import { isCall, isClass, isFunction, isMember, lastName, unwrap } from '../syntax/nodes.js';
import { distinct } from '../syntax/searches.js';
import type { Site } from '../syntax/site.js';
import { ownerOfThis } from '../syntax/statements.js';
import { DEFINITIONS } from '../model/slots.js';
import { isOfficialProvider } from './angular-names.js';
import { asksForAngular } from './evidence.js';
import { addDemand } from './ledger.js';
import type { Tracer } from './tracer.js';

/** Routers call these with arguments of their own, or the table of slots covers them. */
const NOT_CALLBACKS = /^(template|templateUrl|redirectTo|lazyLoad)$/;
/** angular-jwt injects these. */
const KNOWN_CALLBACKS = ['tokenGetter', 'unauthenticatedRedirector'];
const MOST_NESTING = 3;

/** Annotates the functions in a value that ask for a service of AngularJS. */
function guessCallback(tracer: Tracer, value: Site, key?: string, depth = 0): void {
  const { values } = tracer;
  for (const target of values.of(value)) {
    if (isFunction(target) || isClass(target)) {
      if (KNOWN_CALLBACKS.includes(key ?? '') || asksForAngular(values, target))
        addDemand(tracer.found, { site: target, strength: 'guess' });
    } else if (depth < MOST_NESTING && values.isObject(target)) {
      for (const entry of values.properties(target, value)) {
        if (!NOT_CALLBACKS.test(entry.key ?? ''))
          guessCallback(tracer, entry.value, entry.key, depth + 1);
      }
    }
  }
}

/** The name of the injected provider that a site is, if it is one. */
function providerName({ scopes }: Source, site: Site): string | undefined {
  const name = lastName(site);
  if (!name?.endsWith('Provider')) return undefined;
  const isInjected =
    site.get('object')?.is('ThisExpression') ?? scopes.bindingOf(site)?.kind === 'parameter';
  return isInjected ? name : undefined;
}

/** Tells the chains, such as `authProvider.options.a()`, that start at an injected provider of a library. */
function providerChainTest(source: Source): (chain: Site) => boolean {
  /** Each call of a chain is asked about, and each would follow it to its start. */
  const starts = new Map<t.Node, Site>();

  function startOf(chain: Site): Site {
    const links: t.Node[] = [];
    let site = unwrap(chain);
    while (
      !starts.has(site.node) &&
      (isCall(site) || isMember(site)) &&
      !providerName(source, site)
    ) {
      links.push(site.node);
      site = unwrap(site.get('callee') ?? site.get('object')!);
    }
    const start = starts.get(site.node) ?? site;
    for (const link of links) starts.set(link, start);
    return start;
  }

  return (chain) => {
    const start = startOf(chain);
    const aliased = source.scopes.bindingOf(start)?.site.get('init');
    const name = providerName(source, start) ?? (aliased && providerName(source, startOf(aliased)));
    return name !== undefined && !isOfficialProvider(name);
  };
}

/** The functions, fields or whole file in which an injected provider of a library is in reach. */
function codeWithProviders({ candidates, program }: Source): Site[] {
  const holders = candidates.providers
    .filter((site) => !isOfficialProvider(lastName(site)!))
    .map((site) => (isMember(site) ? ownerOfThis(site) : site.above(isFunction)) ?? program);
  return [...distinct(holders)];
}

/** Spares most files a look at each of their calls. */
export function mayHaveCallbacks(code: string): boolean {
  if (!code.includes('Provider')) return false;
  return /\$[a-z]/.test(code) || KNOWN_CALLBACKS.some((name) => code.includes(name));
}

/** Most arguments are ruled out here, before any name is looked up. */
function mayHoldCallback(argument: Site): boolean {
  return !/Literal$|^JSX|^(Binary|Unary)Expression$/.test(argument.node.type);
}

/**
 * Libraries take callbacks through their providers, and through keys of their own in a state or
 * route. Only a parameter's name can show that such a callback is injected.
 */
export function guessCallbacks(source: Source, tracer: Tracer): void {
  const { values, file } = source;
  for (const { kind, object } of [...tracer.found.definitions.values()]) {
    if (kind !== 'state' && kind !== 'route') continue;
    for (const { key = '', value } of values.properties(object)) {
      if (!Object.hasOwn(DEFINITIONS[kind], key) && !NOT_CALLBACKS.test(key))
        guessCallback(tracer, value);
    }
  }

  if (!mayShow(file, mayHaveCallbacks)) return;
  const isOnProvider = providerChainTest(source);
  const visit = (site: Site): void => {
    if (site.is('AssignmentExpression') && isOnProvider(site.get('left')!))
      guessCallback(tracer, site.get('right')!, lastName(site.get('left')!));
    if (!isCall(site)) return;
    const args = site.list('arguments').filter(mayHoldCallback);
    if (args.length > 0 && isOnProvider(mergedBy(site, source.scopes)?.[0] ?? site))
      args.forEach((argument) => guessCallback(tracer, argument));
  };
  for (const code of codeWithProviders(source)) walkValues(code, visitorKeysOf(file), visit);
}
