import { addTo } from 'ng-next-core';
import { isFunction, type Site, withWrappers } from 'ng-next-core/syntax';
import { isReference, wordAt } from '../reader/mentions.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft } from '../summary.js';

/** The global of our runtime, and what is named as services are. */
const CANDIDATE =
  /(?<![\w$.])(ngNext|\$[a-z]\w+|(?:[A-Z]\w+|\w+(?:Service|Factory|Svc))(?=\s*[.(=]))(?![\w$])/g;
/** Any other name whose members are used, as in `cart.add(…)`. */
const PLAIN = /(?<![\w$.'"/-])[a-z]\w{2,}(?![\w$])(\.(?=[\w$]))?/g;
const LANGUAGE = /^(Array|Boolean|Date|Error|JSON|Math|Number|Object|Promise|RegExp|String)$/;
const LINT_GLOBALS = /\/\*\s*globals?\s[^]*?\*\/|\bdeclare\s+\w+\s+[\w$]+/g;

/** A name that stands only before dots is declared nowhere, which spares looking up the others. */
function plainCandidates(text: string): { name: string; index: number }[] {
  const dotted = new Map<string, number[]>();
  const others = new Set(['this', 'angular', 'window', 'document', 'console']);
  for (const { 0: whole, 1: dot, index } of text.matchAll(PLAIN)) {
    if (dot) addTo(dotted, whole.slice(0, -1), index);
    else others.add(whole);
  }
  return [...dotted].flatMap(([name, all]) =>
    others.has(name) ? [] : all.map((index) => ({ name, index })),
  );
}

/** Adds the first read of each such variable that nothing in the file declares, sets or tests. */
export function addFreeVariables(draft: Draft, reader: ValueReader): void {
  const { text, uses, injectables } = draft;
  if (uses.length + injectables.length === 0 && !text.includes('ngNext')) return;
  const { program, scopes } = reader.source;
  const topLevel = scopes.namesIn(program);
  const promised = new Set(
    text
      .match(LINT_GLOBALS)
      ?.join(' ')
      .match(/[\w$]+/g),
  );
  const reads = new Map<string, Site | undefined>();
  const boundUntil = new Map<string, number>();
  const named = [...text.matchAll(CANDIDATE)].map(({ 1: name, index }) => ({ name, index }));
  for (const { name, index } of [...named, ...(draft.isLibrary ? [] : plainCandidates(text))]) {
    if (topLevel.has(name) || LANGUAGE.test(name) || index < (boundUntil.get(name) ?? 0)) continue;
    const site = wordAt(program, index);
    if (!site?.is('Identifier')) continue;
    const binding = scopes.bindingOf(site);
    if (binding?.kind === 'parameter')
      boundUntil.set(
        name,
        (binding.site.above((outer) => isFunction(outer) || outer.is('CatchClause')) ?? site).node
          .end!,
      );
    if (binding) continue;
    const isSet = site.key === 'left' && site.parent!.is('AssignmentExpression');
    if (isSet) draft.implicitGlobals.push(name);
    if (isSet || isTested(site) || (promised.has(name) && name !== 'ngNext'))
      reads.set(name, undefined);
    else if (!reads.has(name) && isRead(site, name)) reads.set(name, site);
  }
  for (const [name, site] of reads)
    if (site) draft.freeVariables.push(reader.names.global(site, [name], true));
}

function isTested(name: Site): boolean {
  const holder = withWrappers(name).parent!;
  return holder.is('UnaryExpression') && holder.node.operator === 'typeof';
}

/** Outside all functions there is nothing that a service could have been given to. */
function isRead(site: Site, name: string): boolean {
  return isReference(site) && (name === 'ngNext' || site.aboveChains(isFunction) !== undefined);
}
