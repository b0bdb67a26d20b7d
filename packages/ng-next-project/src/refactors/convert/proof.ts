import type * as t from '@babel/types';
import { type Analysis, describe } from 'ng-next-core';
import { eachNode, withoutMarker } from 'ng-next-core/syntax';
import type { Conversion } from './convert-unit.js';
import { Obstacle } from './obstacle.js';
import type { Script } from './reading/script.js';
import { isSpent } from './text/comments.js';

/** The first of `wanted` that `found` does not have, with each counted as often as it occurs. */
export function firstMissing<T>(
  wanted: readonly T[],
  found: readonly T[],
  keyOf: (item: T) => string,
): T | undefined {
  const counts = new Map<string, number>();
  for (const key of found.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return wanted.find((item) => {
    const left = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), left - 1);
    return left <= 0;
  });
}

function globalsOf({ references }: Script): string[] {
  return [...references.names()].filter((name) => references.to(name, undefined).length > 0);
}

/** Without semicolons, a line that starts with a bracket continues the line before it. */
function continuedLines({ program, text }: Script): number {
  let count = 0;
  eachNode(program.node, (node) => {
    const { callee, object, tag } = node as { callee?: t.Node; object?: t.Node; tag?: t.Node };
    const end = (callee ?? object ?? tag)?.end;
    if (end && /^[ \t]*\r?\n\s*[([`]/.test(text.code.slice(end, end + 200))) count++;
  });
  return count;
}

function tokenLists({ facts }: Script): string[] {
  return facts.annotations.map(({ tokens }) => tokens.map(({ name }) => name).join());
}

export const NOT_ANNOTATED = 'the compiler would not give it the same tokens';

export interface Version {
  script: Script;
  diagnostics: Analysis['diagnostics'];
}

/** What shows, in the edited file, that the conversions changed more than they should have. */
export function flawOf(
  conversions: readonly Conversion[],
  before: Version,
  after: Version,
): Obstacle | undefined {
  const at = conversions[0].unit.fn.node;
  const [old, now] = [before.script, after.script];
  const wording = ({ value }: t.Comment): string => withoutMarker(value).replace(/\s+/g, '');
  const comment = firstMissing(
    old.text.comments.filter((one) => !isSpent(one)),
    now.text.comments,
    wording,
  );
  if (comment) return new Obstacle('loses-comment', comment);

  const finding = firstMissing(after.diagnostics, before.diagnostics, ({ code }) => code);
  if (finding) return new Obstacle('new-finding', at, describe(finding).split('\n')[0]);
  const known = new Set([...globalsOf(old), 'undefined']);
  const stray = globalsOf(now).find((name) => !known.has(name));
  if (stray) return new Obstacle('unproven', at, `"${stray}" would not be declared`);
  if (continuedLines(now) > continuedLines(old))
    return new Obstacle('unproven', at, 'two statements would run together');

  const wanted = conversions.flatMap(({ inferred = [] }) =>
    inferred.length > 0 ? inferred.join() : [],
  );
  const converted = new Set(conversions.map(({ unit }) => unit.fn.node));
  const others = old.facts.annotations
    .filter(
      ({ site }) =>
        !converted.has(site.node) &&
        old.facts.injections.demands.get(site.node)?.strength !== 'guess',
    )
    .map(({ tokens }) => tokens.map(({ name }) => name).join());
  const isLost =
    firstMissing([...others, ...wanted], tokenLists(now), (list) => list) !== undefined;
  return isLost ? new Obstacle('unproven', at, NOT_ANNOTATED) : undefined;
}
