import { describe, explain, type Explanation, plainError } from '../diagnostics/diagnostic.js';
import { nearest } from '../support/nearest.js';

/** Throws an `OptionError` unless `value` is right for the option at `path`. */
export interface Check {
  (value: unknown, path: string): void;
  /** The same rule in JSON Schema, as far as that can say it. */
  schema?: object;
}

export interface OptionError extends Error {
  explanation: Explanation;
  /** The keys that lead to the option, with dots between them. */
  path: string;
}

function refuse(path: string, explanation: Explanation): never {
  throw Object.assign(plainError(describe(explanation)), { explanation, path });
}

function show(value: unknown): string {
  return value instanceof RegExp ? String(value) : (JSON.stringify(value) ?? typeof value);
}

export function withSchema(schema: object | undefined, check: Check): Check {
  return Object.assign((value: unknown, path: string) => check(value, path), { schema });
}

/** An editor shows the description beside the option. */
export function described(description: string, check: Check): Check {
  return withSchema({ description, ...check.schema }, check);
}

export function expect(
  expected: string,
  test: (value: unknown) => boolean,
  schema?: object,
): Check {
  return withSchema(schema, (value, path) => {
    if (!test(value)) refuse(path, explain('option-value', { path, value: show(value), expected }));
  });
}

export const isText = (value: unknown): value is string =>
  typeof value === 'string' && value !== '';

const TEXT = { type: 'string', minLength: 1 };

export function text(expected: string, test: (value: string) => boolean = () => true): Check {
  return expect(expected, (value) => isText(value) && test(value), TEXT);
}

export function textList(expected: string): Check {
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
  return expect(expected, isList, { type: 'array', items: TEXT });
}

export function oneOf(...choices: (string | boolean)[]): Check {
  return withSchema({ enum: choices }, (value, path) => {
    if (choices.includes(value as string)) return;
    const likely = nearest(String(value), choices.map(String));
    const suggestion = show(choices.find((choice) => String(choice) === likely));
    const expected = `one of ${choices.map(show).join(', ')}. Did you mean ${suggestion}?`;
    expect(expected, () => false)(value, path);
  });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function recordOf(check: Check): Check {
  return withSchema({ type: 'object', additionalProperties: check.schema }, (value, path) => {
    expect('an object.', isRecord)(value, path);
    for (const [key, item] of Object.entries(value as object)) check(item, `${path}.${key}`);
  });
}

export function shape(checks: Record<string, Check>): Check {
  const entries = Object.entries(checks).map(([key, { schema = {} }]) => [key, schema] as const);
  const properties = Object.fromEntries(entries);
  return withSchema({ type: 'object', properties, additionalProperties: false }, (value, path) => {
    expect('an object.', isRecord)(value, path);
    const prefix = path && `${path}.`;
    for (const [key, item] of Object.entries(value as object)) {
      if (!Object.hasOwn(checks, key)) {
        const suggestion = prefix + nearestPath(key, checks);
        refuse(prefix + key, explain('option-name', { path: prefix + key, suggestion }));
      }
      if (item !== undefined) checks[key](item, prefix + key);
    }
  });
}

/** An option may be spelt well, and stand one level too high. */
function nearestPath(key: string, checks: Record<string, Check>): string {
  const holder = Object.keys(checks).find((name) =>
    Object.hasOwn((checks[name].schema as { properties?: object })?.properties ?? {}, key),
  );
  const names = Object.keys(checks);
  return nearest(key, names, 1) ?? (holder ? `${holder}.${key}` : nearest(key, names)!);
}
