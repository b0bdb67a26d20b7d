import path from 'node:path';
import { relativePath } from '../host/files.js';
import type { Host } from '../host/host.js';
import { createLineReader } from '../host/lines.js';
import type { Finding } from '../support/finding.js';
import { type Entry, printEntries, readEntries } from './baseline-file.js';
import { cancelPairs } from './baseline-matching.js';
import { stableMessage } from './stable-message.js';

const LONGEST_SOURCE = 120;

/** Whether a run would have found a fault of that code in that file. */
export type Coverage = (fault: { file: string; code: string }) => boolean;

export interface Comparison {
  /** The findings that the baseline does not list. */
  fresh: Finding[];
  /** Entries that no longer occur. */
  gone: number;
  /** Entries for files or checks that the run left out. */
  kept: number;
  /** The text of a baseline that lists these findings, and the entries that are kept. */
  updated(): string;
}

/** The findings that a project has accepted for now. */
export class Baseline {
  private readonly entries: Entry[];
  /** Links on the way to a project differ between machines, so paths are real. */
  private readonly folder: string;

  /** Throws a `UsageError` if the file cannot be used. With `mayBeNew`, it need not exist. */
  constructor(
    private readonly host: Host,
    file: string,
    mayBeNew = false,
  ) {
    this.entries = readEntries(host, file, mayBeNew);
    this.folder = host.realPath(path.dirname(host.resolve(file)));
  }

  /** The findings may be those of only some files. */
  compare(findings: Finding[], covers: Coverage = () => false): Comparison {
    const { host, folder } = this;
    const present = this.entriesFor(findings);
    const fresh = new Set(present);
    const unmatched = new Set(this.entries);
    cancelPairs(fresh, unmatched);

    // Neither a run on a part of the project nor a file in mid-edit may lose entries.
    const unread = new Set(
      present.flatMap(({ code, file }) => (code === 'unreadable' ? file : [])),
    );
    const unchecked = [...unmatched].filter(({ file, code }) => {
      const absolute = path.resolve(folder, file);
      const wasChecked = covers({ file: absolute, code }) && !unread.has(file);
      const isShutAway = (): boolean => [...unread].some((one) => file.startsWith(`${one}/`));
      return !wasChecked && (host.exists(absolute) || isShutAway());
    });
    return {
      fresh: findings.filter((_, index) => fresh.has(present[index])),
      gone: unmatched.size - unchecked.length,
      kept: unchecked.length,
      updated: () => printEntries([...present, ...unchecked]),
    };
  }

  private entriesFor(findings: Finding[]): Entry[] {
    const linesOf = createLineReader(this.host);
    return findings.map((finding) => ({
      file: relativePath(this.folder, this.host.realPath(finding.file)),
      code: finding.code,
      severity: finding.severity,
      message: stableMessage(finding),
      source: (linesOf(finding.file)[finding.line - 1] ?? '').trim().slice(0, LONGEST_SOURCE),
    }));
  }
}
