import fs from 'node:fs';
import path from 'node:path';
import { addTo } from 'ng-next-core';
import type { Finding } from 'ng-next-project';
import { realPathOf } from '../disk/real-path.js';
import { stableMessage } from '../report/identity.js';
import { createLineReader, Host } from 'ng-next-project/host';
import type { Report } from '../report/print.js';
import { pathFrom } from '../report/repository.js';
import { type Entry, readEntries, writeEntries } from './baseline-file.js';

const LONGEST_SOURCE = 120;

/** Whether this run would have found a fault of that code in that file. */
export type Coverage = (fault: { file: string; code: string }) => boolean;

const identityOf = ({ file, code, severity, message }: Entry): string =>
  JSON.stringify([file, code, severity, message]);

/** What is left of a finding when a release rewords it, or when a type in its message changes. */
const essenceOf = ({ file, code, severity, message, source }: Entry): string =>
  JSON.stringify([file, code, severity, source, message.match(/"[^"]*"/g)?.sort()]);

/** The findings that a project has accepted for now. */
export class Baseline {
  private readonly entries: Entry[];
  private readonly folder: string;

  constructor(
    private readonly file: string,
    private readonly updates: boolean,
  ) {
    this.entries = readEntries(file, updates);
    this.folder = realPathOf(path.dirname(path.resolve(file)));
  }

  /** Returns the findings that are new. An update writes the file, after which none is. */
  async apply(
    findings: Finding[],
    covers: Coverage,
  ): Promise<Pick<Report, 'findings' | 'baseline'>> {
    const present = this.entriesFor(findings);
    const fresh = new Set(present);
    const unmatched = new Set(this.entries);
    // The line's text tells which of two like findings is the new one, but need not stay the same.
    cancelPairs(fresh, unmatched, (entry) => identityOf(entry) + entry.source);
    cancelPairs(fresh, unmatched, essenceOf);
    cancelPairs(fresh, unmatched, identityOf);

    // A run on a part of the project must not lose the entries of the rest.
    const unread = new Set(
      findings.flatMap(({ code, file }) => (code === 'unreadable' ? realPathOf(file) : [])),
    );
    const unchecked = [...unmatched].filter(({ file, code }) => {
      const absolute = path.resolve(this.folder, file);
      const wasChecked = covers({ file: absolute, code }) && !unread.has(absolute);
      return !wasChecked && fs.existsSync(absolute);
    });
    const kept = unchecked.length;
    const gone = unmatched.size - kept;
    const { file, updates: updated } = this;
    if (updated) await writeEntries(file, [...present, ...unchecked]);
    const reported = updated ? [] : findings.filter((_, index) => fresh.has(present[index]));
    const known = findings.length - reported.length;
    return { findings: reported, baseline: { file, known, gone, kept, updated } };
  }

  private entriesFor(findings: Finding[]): Entry[] {
    const linesOf = createLineReader(new Host(process.cwd()));
    return findings.map((finding) => ({
      file: pathFrom(this.folder, realPathOf(finding.file)),
      code: finding.code,
      severity: finding.severity,
      message: stableMessage(finding),
      source: (linesOf(finding.file)[finding.line - 1] ?? '').trim().slice(0, LONGEST_SOURCE),
    }));
  }
}

/** Removes from both sets each pair of entries that have the same key. */
function cancelPairs(left: Set<Entry>, right: Set<Entry>, keyOf: (entry: Entry) => string): void {
  const waiting = new Map<string, Entry[]>();
  for (const entry of right) addTo(waiting, keyOf(entry), entry);
  for (const entry of left) {
    const partner = waiting.get(keyOf(entry))?.pop();
    if (!partner) continue;
    left.delete(entry);
    right.delete(partner);
  }
}
