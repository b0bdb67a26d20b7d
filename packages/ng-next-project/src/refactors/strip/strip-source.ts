import MagicString from 'magic-string';
import type { Analysis } from 'ng-next-core';
import { type Cut, listCuts, markerCuts } from './cuts.js';
import { describeTokens, type Outcome, outcomeOf } from './outcome.js';

type Analyzer = (code: string) => Analysis;

/** Each trial reads the whole file. A long one gets this many, and a short one more. */
const MOST_TRIALS = 60;
const SPARE_CHARACTERS = 10_000_000;

function applyCuts(code: string, cuts: Cut[]): string {
  const result = new MagicString(code);
  for (const { start, end, text } of cuts.flatMap((cut) => cut.edits)) {
    if (text) result.update(start, end, text);
    else result.remove(start, end);
  }
  return result.toString();
}

/** The subjects whose tokens the cuts would change; undefined if they would change more. */
function harmedBy(
  cuts: Cut[],
  code: string,
  before: Outcome,
  analyze: Analyzer,
): Set<unknown> | undefined {
  let after: Outcome;
  try {
    after = outcomeOf(analyze(applyCuts(code, cuts)));
  } catch {
    return undefined;
  }
  const statements = cuts.reduce((left, { removes }) => left - removes, before.statements);
  if (
    after.rest !== before.rest ||
    after.statements !== statements ||
    after.subjects.length !== before.subjects.length
  )
    return undefined;
  const promised = new Map(
    cuts.flatMap(({ subjects, tokens }) =>
      tokens ? [[subjects[0], describeTokens(tokens)] as const] : [],
    ),
  );
  const harmed = before.subjects.filter(
    ({ node }, index) => after.tokens[index] !== (promised.get(node) ?? before.tokens[index]),
  );
  return new Set(harmed.map(({ node }) => node));
}

/** Tries all cuts at once, drops those that do harm, and halves the list if the cause is unclear. */
function safeCuts(
  cuts: Cut[],
  accepted: Cut[],
  test: (cuts: Cut[]) => Set<unknown> | undefined,
): Cut[] {
  if (cuts.length === 0) return accepted;
  const harmed = test([...accepted, ...cuts]);
  if (harmed?.size === 0) return [...accepted, ...cuts];
  const rest = cuts.filter(({ subjects }) => !subjects.some((node) => harmed?.has(node)));
  if (rest.length < cuts.length) return safeCuts(rest, accepted, test);
  if (cuts.length === 1) return accepted;
  const half = cuts.length >> 1;
  return safeCuts(cuts.slice(half), safeCuts(cuts.slice(0, half), accepted, test), test);
}

/** Deletes what the compiler would write again. Each deletion is proven by analysing the result. */
export function stripSource(
  original: string,
  analyze: Analyzer,
): { code: string; removed: number } {
  let code = original;
  let removed = 0;
  let trialsLeft = MOST_TRIALS + SPARE_CHARACTERS / original.length;
  for (;;) {
    const source = analyze(code);
    let before: Outcome | undefined;
    const test = (cuts: Cut[]): Set<unknown> | undefined => {
      if (--trialsLeft < 0)
        throw new Error('too many of its annotations would have to be tried one by one.');
      return harmedBy(cuts, code, (before ??= outcomeOf(source)), analyze);
    };
    // Lists go first: where a function has both, its marker may be what lets the list go.
    let cuts = safeCuts(listCuts(source), [], test);
    if (cuts.length === 0) cuts = safeCuts(markerCuts(source), [], test);
    if (cuts.length === 0) return { code, removed };
    code = applyCuts(code, cuts);
    removed += cuts.length;
  }
}
