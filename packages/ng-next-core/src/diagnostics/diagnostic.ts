import type * as t from '@babel/types';
import type { Site } from '../syntax/site.js';
import { COMPILER_DIAGNOSTICS } from './catalogue.js';
import type { Entry } from './entry.js';

export type Code = keyof typeof COMPILER_DIAGNOSTICS;
export type Details = Record<string, string | number>;

export interface Explanation<C extends string = string> extends Entry {
  code: C;
}

export interface Diagnostic extends Explanation<Code> {
  readonly node: t.Node;
}

/** Makes the `explain` function of a package's own catalogue of messages. */
export function explainWith<C extends string>(
  catalogue: Record<C, Entry>,
): (code: C, details?: Details) => Explanation<C> {
  return (code, details = {}) => {
    const fill = (text: string): string =>
      text.replace(/\{(\w+)\}/g, (_, key: string) => String(details[key]));
    const { severity, message, fix } = catalogue[code];
    return { code, severity, message: fill(message), fix: fill(fix) };
  };
}

export const explain = explainWith(COMPILER_DIAGNOSTICS);

export function diagnostic(code: Code, { node }: Site, details?: Details): Diagnostic {
  return { ...explain(code, details), node };
}

export function describe({ code, message, fix }: Explanation): string {
  return `[ng-next:${code}] ${message}\nFix: ${fix}`;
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
