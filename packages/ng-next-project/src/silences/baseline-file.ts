import type { Host } from '../host/host.js';
import { UsageError } from '../host/usage-error.js';

const VERSION = 1;
const FIELDS = ['file', 'code', 'severity', 'message', 'source'] as const;

/** `file` is relative to the baseline's folder, and `source` is the start of the faulty line. */
export type Entry = Record<(typeof FIELDS)[number], string>;

/** With `mayBeNew`, a file that is missing or empty has no entries. */
export function readEntries(host: Host, file: string, mayBeNew: boolean): Entry[] {
  let text: string;
  try {
    text = host.readText(host.resolve(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT')
      throw new UsageError(`The baseline "${file}" cannot be read: ${message}`);
    if (mayBeNew) return [];
    throw new UsageError(
      `The baseline "${file}" does not exist. Add --update-baseline to write it.`,
    );
  }
  return mayBeNew && text.trim() === '' ? [] : parseEntries(text, file);
}

function parseEntries(text: string, file: string): Entry[] {
  const damaged = (reason: string): UsageError =>
    new UsageError(
      `The baseline "${file}" cannot be used, and was left as it is: ${reason}.\n` +
        'Fix: Check the path. If this is the baseline, mend it or restore it from version control, ' +
        'or delete it and pass --update-baseline.',
    );
  if (text.trim() === '') throw damaged('it is empty');
  let content: { version?: unknown; findings?: unknown } | null;
  try {
    content = JSON.parse(text) as typeof content;
  } catch (error) {
    const hasConflict = /^<{7} /m.test(text);
    throw damaged(
      hasConflict ? 'it holds a merge conflict' : `it is not JSON (${(error as Error).message})`,
    );
  }
  const { version, findings } = content ?? {};
  if (typeof version === 'number' && version > VERSION) {
    throw new UsageError(
      `The baseline "${file}" has version ${version}, but this ng-next reads version ${VERSION}. ` +
        'It was left as it is.\nFix: Upgrade ng-next.',
    );
  }
  if (version !== VERSION || !Array.isArray(findings)) {
    throw damaged(`it does not have "version": ${VERSION} and a list of "findings"`);
  }
  for (const [index, entry] of (findings as (Partial<Entry> | null)[]).entries()) {
    const missing = FIELDS.find((field) => typeof entry?.[field] !== 'string');
    if (missing) throw damaged(`finding ${index + 1} has no "${missing}"`);
  }
  return findings as Entry[];
}

/** By code units, which no locale changes. */
function compare(a: Entry, b: Entry): number {
  const field = FIELDS.find((name) => a[name] !== b[name]);
  return field ? (a[field] < b[field] ? -1 : 1) : 0;
}

export function printEntries(entries: Entry[]): string {
  const content = { version: VERSION, findings: entries.toSorted(compare) };
  return `${JSON.stringify(content, null, 2)}\n`;
}
