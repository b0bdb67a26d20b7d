import type { Span } from './nodes.js';

/** The tallest tree and the deepest brackets that are read, so that readers of a tree may recurse. */
export const MAX_DEPTH = 200;
export const MAX_LENGTH = 100_000;

export interface ExpressionFault extends Span {
  /** AngularJS rejects a fault of `syntax`, but may well accept what is over a `limit`. */
  readonly kind: 'syntax' | 'limit';
  readonly problem: string;
  readonly fix: string;
}

export type Parsed<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: ExpressionFault };

class Refusal extends Error {
  constructor(readonly fault: ExpressionFault) {
    super(fault.problem);
  }
}

export function refuse({ start, end }: Span, problem: string, fix: string): never {
  throw new Refusal({ kind: 'syntax', start, end, problem, fix });
}

export function refuseSize({ start, end }: Span, excess: string): never {
  const problem = `The expression is ${excess}.`;
  throw new Refusal({ kind: 'limit', start, end, problem, fix: 'Move it into the controller.' });
}

/** Runs a reader that may refuse its text, and returns the refusal as a value. */
export function attempt<T>(read: () => T): Parsed<T> {
  try {
    return { ok: true, value: read() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.fault };
    throw error;
  }
}
