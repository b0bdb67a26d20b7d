import type * as t from '@babel/types';
import { COMPILER_DIAGNOSTICS, type Entry, PROJECT_DIAGNOSTICS } from './catalogue.js';

const ENTRIES = { ...COMPILER_DIAGNOSTICS, ...PROJECT_DIAGNOSTICS };

export type Code = keyof typeof ENTRIES;
export type Details = Record<string, string | number>;

export interface Explanation extends Entry {
  code: Code;
}

export interface Diagnostic extends Explanation {
  node: t.Node;
}

export function explain(code: Code, details: Details = {}): Explanation {
  const fill = (text: string): string =>
    text.replace(/\{(\w+)\}/g, (_, key: string) => String(details[key]));
  const { severity, message, fix } = ENTRIES[code];
  return { code, severity, message: fill(message), fix: fill(fix) };
}

export function describe({ code, message, fix }: Explanation): string {
  return `[ng-next:${code}] ${message}\nFix: ${fix}`;
}

export function headline(code: Code, details: Details): string {
  return describe(explain(code, details));
}

/** The fault is in the user's input, so our call stack would only bury the message. */
export function plainError(message: string): Error {
  const error = new SyntaxError(message);
  // Babel puts the file's name in front of the message afterwards.
  return Object.defineProperty(error, 'stack', {
    configurable: true,
    get: () => `${error.name}: ${error.message}`,
    set: () => {},
  });
}
