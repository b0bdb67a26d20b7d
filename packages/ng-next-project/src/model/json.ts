import path from 'node:path';
import type { Ref } from '../summary/model.js';
import { text, UNKNOWN } from '../summary/plain-refs.js';
import type { Host } from '../host/host.js';

/** The content of an imported JSON file, whose keys are often made constants. */
export function importedJson(host: Host, specifier: string, importer: string): Ref | undefined {
  if (!/^\..*\.json$/.test(specifier)) return undefined;
  try {
    return refOf(JSON.parse(host.readOrEmpty(path.resolve(importer, '..', specifier))));
  } catch {
    // The build may write it.
    return undefined;
  }
}

function refOf(value: unknown): Ref {
  if (typeof value === 'string') return text(value);
  if (Array.isArray(value)) return { kind: 'list', items: value.map(refOf) };
  if (typeof value !== 'object' || !value) return UNKNOWN;
  const entries = Object.entries(value).map(([key, inner]) => [key, refOf(inner)] as const);
  return { kind: 'object', properties: new Map(entries) };
}
