import type { Host } from '../../host/host.js';
import { textAt, UNKNOWN, type Value } from '../../summary/value.js';
import { startOf } from '../../support/span.js';

const MOST_DEPTH = 20;

/** The content of a JSON file, whose keys are often made constants. */
export function readJson(file: string, host: Host): Value | undefined {
  const place = startOf(file);
  const valueOf = (data: unknown, depth = 0): Value => {
    if (typeof data === 'string') return textAt(data, place);
    if (typeof data !== 'object' || !data || depth > MOST_DEPTH) return UNKNOWN;
    const inner = (item: unknown): Value => valueOf(item, depth + 1);
    if (Array.isArray(data)) return { kind: 'list', items: data.map(inner) };
    const members = new Map(Object.entries(data).map(([key, item]) => [key, inner(item)]));
    return { kind: 'shape', shape: { members } };
  };
  try {
    return valueOf(JSON.parse(host.readText(file)));
  } catch {
    // The build may write it.
    return undefined;
  }
}
