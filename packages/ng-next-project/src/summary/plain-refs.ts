import type { Clue, Ref } from './model.js';

export const UNKNOWN: Ref = { kind: 'unknown' };

export function text(value: string): Ref {
  return { kind: 'text', text: detached(value) };
}

/** A slice of a string keeps the whole source file in memory; a copy does not. */
export function detached(value: string): string {
  return value.length < 13 ? value : Buffer.from(value).toString();
}

/** An unknown value that other files may shed light on. */
export function suspected(clue: Clue | undefined): Ref {
  return clue ? { kind: 'unknown', clue } : UNKNOWN;
}
