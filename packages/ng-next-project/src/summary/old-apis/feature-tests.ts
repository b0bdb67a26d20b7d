import { calleeName, isCall, isFunction, type Site, withWrappers } from 'ng-next-core/syntax';
import { wordsIn } from '../reader/mentions.js';
import type { Reader } from '../reader/reader.js';
import { isOfLibrary, pathOf } from './paths.js';

const ASKS_VERSION = /\bversion\b|\.jquery\b|\.(major|minor)\b/i;

/** The code is ready for the member to be missing. A test for one of `names` holds for all. */
export function isGuarded(member: Site, names: string[], reader: Reader): boolean {
  const { program } = reader.source;
  const ownerOf = (site: Site): string => pathOf(site.get('object') ?? site, reader);
  const owner = ownerOf(member);
  const tests = names
    .flatMap((name) => [...wordsIn(program, reader.summary.text, name)])
    .flatMap((word) => {
      if (word.key === 'property') return isTested(word.parent!) ? word.parent! : [];
      return word.is('StringLiteral') && asksByName(word) ? word : [];
    });
  const covers = (test: Site): boolean =>
    isWithin(member, test.aboveChains(isFunction) ?? program) &&
    (test.is('StringLiteral') || owner.startsWith(ownerOf(test)) || isOfLibrary(ownerOf(test)));
  return tests.some(covers) || isInBranchByVersion(member, reader);
}

/** It runs only on some versions. */
export function isInBranchByVersion(use: Site, { summary }: Reader): boolean {
  for (let site = use; site.parent; site = site.parent) {
    if (!/^(consequent|alternate|right)$/.test(site.key)) continue;
    const test = site.parent.get(site.parent.is('LogicalExpression') ? 'left' : 'test');
    if (test && ASKS_VERSION.test(summary.text.slice(test.node.start!, test.node.end!)))
      return true;
  }
  return false;
}

function isWithin({ node: inner }: Site, { node: outer }: Site): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

/** Only whether the value is there matters. */
function isTested(value: Site): boolean {
  const site = withWrappers(value);
  const parent = site.parent!;
  const isOptional = (parent.node as { optional?: boolean }).optional === true;
  if (site.key === 'test' || (isOptional && site.key !== 'arguments')) return true;
  if (parent.is('UnaryExpression')) return /^(!|typeof)$/.test(parent.node.operator);
  if (parent.is('BinaryExpression')) return /^[!=]==?$/.test(parent.node.operator);
  if (parent.is('LogicalExpression')) return site.key === 'left' || isTested(parent);
  return site.key === 'arguments' && /^is[A-Z]/.test(calleeName(parent) ?? '');
}

/** `"x" in a` and `a.hasOwnProperty("x")`. */
function asksByName({ parent }: Site): boolean {
  if (parent!.is('BinaryExpression')) return parent.node.operator === 'in';
  return isCall(parent!) && /^has(Own(Property)?)?$/.test(calleeName(parent!) ?? '');
}
