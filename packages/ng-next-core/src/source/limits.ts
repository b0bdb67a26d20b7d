import { describe, explain, type Explanation } from '../diagnostics/diagnostic.js';

/** The tree of a longer text may not fit into Node's memory. */
export const MOST_CHARACTERS = 20_000_000;
/** Each joined string is one level of the tree, and each chained call is two. */
export const MOST_LEVELS = 25_000;

class BeyondLimits extends Error {
  constructor(readonly explanation: Explanation) {
    super(describe(explanation));
  }
}

function refuse(excess: string): never {
  throw new BeyondLimits(explain('script-beyond-limits', { excess }));
}

export function checkLength(code: string): void {
  if (code.length > MOST_CHARACTERS)
    refuse(`is longer than ${MOST_CHARACTERS.toLocaleString('en')} characters`);
}

export function checkLevel(level: number): void {
  if (level > MOST_LEVELS)
    refuse(`has an expression of more than ${MOST_LEVELS.toLocaleString('en')} levels`);
}

/** The parser calls itself for each bracket, so the stack sets its limit. */
export function checkParserStack(error: unknown): void {
  if (error instanceof RangeError && error.message.includes('call stack'))
    refuse("nests brackets or branches beyond the parser's limit");
}

/** What to say of anything but a syntax error that is thrown while one file is read or written. */
export function explainFailure(error: unknown): Explanation {
  if (error instanceof BeyondLimits) return error.explanation;
  const reason = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  return explain('internal-fault', { reason });
}
