import { calleeName, isFunction, type Site } from 'ng-next-core/syntax';
import { isReference } from '../reader/mentions.js';
import type { Reader } from '../reader/reader.js';

const BRANCHING = /^(If|Switch|Try)Statement$|^(Conditional|Logical)Expression$/;
const OUTCOMES = /^(then|catch|success|error|done|fail)$/;

/** By the name of each function, as one may hold thousands of registrations. */
const verdicts = new WeakMap<object, boolean>();

function isBranch(site: Site): boolean {
  return (
    BRANCHING.test(site.node.type) ||
    (site.key === 'arguments' && isFunction(site) && OUTCOMES.test(calleeName(site.parent!) ?? ''))
  );
}

/** The code stands in a branch, or in a function that only branches use. */
export function isConditional(site: Site, reader: Reader): boolean {
  if (site.above(isBranch)) return true;
  const fn = site.parent?.aboveChains(isFunction) ?? site.aboveChains(isFunction);
  const id = fn?.is('FunctionDeclaration') ? fn.get('id') : fn?.parent!.get('id');
  if (!id?.is('Identifier')) return false;
  if (!verdicts.has(id.node)) {
    const uses = [...reader.mentions(id.node.name)].filter(isReference);
    verdicts.set(id.node, uses.length > 0 && uses.every((use) => use.above(isBranch)));
  }
  return verdicts.get(id.node)!;
}
