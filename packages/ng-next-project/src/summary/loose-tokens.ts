import { isFunction, literalText, parametersOf, type Site } from 'ng-next-core/syntax';
import { callOf, wordAt } from './mentions.js';
import type { FileFacts } from './model.js';
import type { RefReader } from './refs.js';

// Tokens that the compiler has no reason to look at, since they are written out already.

const BEFORE_FUNCTION = /(?<=['"])[\w$.]+['"]\s*,\s*(?:function\b|\([^()]*\)\s*=>)/g;

/** Adds each `$injector.get("name")` as an injectable with one token. */
export function addLookups(facts: FileFacts, refs: RefReader): void {
  if (!refs.source.file.code.includes('njector')) return;
  for (const name of refs.mentions('get', '(')) {
    const argument = injectorArgumentOf(name, refs);
    if (!argument || isGuarded(argument, refs)) continue;
    const place = refs.placeOf(argument);
    const tokens = [{ name: refs.of(argument), place }];
    const injectable = { place, tokens, parameters: [], fields: [], variadic: false };
    facts.uses.push({
      role: 'invoke',
      target: { kind: 'injectable', injectable },
      place,
      certain: true,
    });
  }
}

/** The code is ready for a service that does not exist. */
function isGuarded(argument: Site, refs: RefReader): boolean {
  const { values } = refs.source;
  const asksFor = (name: Site): boolean => {
    const asked = injectorArgumentOf(name, refs);
    return asked !== undefined && [undefined, values.text(argument)].includes(values.text(asked));
  };
  const isTried = argument.above(({ key }) => key === 'block') !== undefined;
  return isTried || [...refs.mentions('has', '(')].some(asksFor);
}

/** The first argument of `$injector.method(…)`, given the name of the method. */
function injectorArgumentOf(name: Site, refs: RefReader): Site | undefined {
  const owner = name.key === 'property' ? name.parent!.get('object') : undefined;
  const isInjector = owner && refs.facts.receivers.of(owner)?.name === '$injector';
  return isInjector ? callOf(name)?.list('arguments')[0] : undefined;
}

/** Describes lists such as `["a", function (a) {}]` that only the app's own code hands on. */
export function describeLooseLists(refs: RefReader): void {
  const { program, file } = refs.source;
  for (const { index } of file.code.matchAll(BEFORE_FUNCTION)) {
    const array = wordAt(program, index)?.parent;
    if (!array?.is('ArrayExpression') || refs.facts.injections.lists.has(array.node)) continue;
    const items = array.list('elements');
    const fn = items.pop()!;
    const tokens = items.map(({ node }) => literalText(node));
    if (!isFunction(fn) || tokens.includes(undefined)) continue;
    // A pair such as `["click", function (event) {}]` is no annotation.
    const isNamedAlike = parametersOf(fn).some(
      (parameter, at) => parameter.is('Identifier') && parameter.node.name === tokens[at],
    );
    if (isNamedAlike) refs.injectables.ofArray(array);
  }
}
