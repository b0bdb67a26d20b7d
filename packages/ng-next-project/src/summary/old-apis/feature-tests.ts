import { calleeName, isCall, isFunction, type Site, withWrappers } from 'ng-next-core/syntax';
import { wordsIn } from '../reader/mentions.js';
import type { Reader } from '../reader/reader.js';
import { isOfLibrary, pathOf } from './paths.js';

const ASKS_VERSION = /\bversion\b|\.jquery\b|\.(major|minor)\b/i;

interface Test {
  /** The function or file that it guards. */
  within: Site;
  /** The path to the object that it asks. Absent if it holds for any. */
  owner?: string;
}

const testsByFile = new WeakMap<Reader, Map<string[], Test[]>>();

/** The code is ready for the member to be missing. A test for one of `names` holds for all. */
export function isGuarded(member: Site, names: string[], reader: Reader): boolean {
  const known = testsByFile.get(reader) ?? new Map<string[], Test[]>();
  testsByFile.set(reader, known);
  if (!known.has(names))
    known.set(
      names,
      names.flatMap((name) => testsFor(name, reader)),
    );
  const around = known.get(names)!.filter(({ within }) => isWithin(member, within));
  const path = around.length > 0 ? pathOf(member.get('object') ?? member, reader) : '';
  return (
    around.some(({ owner = '' }) => path.startsWith(owner)) || isInBranchByVersion(member, reader)
  );
}

function testsFor(name: string, reader: Reader): Test[] {
  const { program } = reader.source;
  return [...wordsIn(program, reader.summary.text, name)].flatMap((word) => {
    const isMember = word.key === 'property';
    if (isMember ? !isTested(word.parent!) : !word.is('StringLiteral') || !asksByName(word))
      return [];
    const owner = isMember ? pathOf(word.parent!.get('object') ?? word, reader) : undefined;
    const within = word.aboveChains(isFunction) ?? program;
    return { within, owner: owner && isOfLibrary(owner) ? undefined : owner };
  });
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
