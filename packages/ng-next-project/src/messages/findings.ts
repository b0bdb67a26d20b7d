import type { Details } from 'ng-next-core';
import type { Finding, Place } from '../support/finding.js';
import { type Code, explain } from './explain.js';

/** For an error of the parser or of the file system. */
export function unreadable(file: string, error: unknown): Finding {
  const { message, loc } = error as Error & { loc?: { line: number; column: number } };
  const reason = message
    .split('\n')[0]
    .replace(/ \(\d+:\d+\)$/, '')
    .replace(/\.?$/, '.');
  return {
    ...explain('unreadable', { reason }),
    file,
    line: loc?.line ?? 1,
    column: (loc?.column ?? 0) + 1,
  };
}

/** Holds one finding of a kind for each place, however many ways lead to it. */
export class Findings {
  private readonly byPlace = new Map<string, Finding>();

  constructor(initial: Finding[]) {
    for (const finding of initial) this.keep(finding);
  }

  add(code: Code, place: Place, details: Details): void {
    this.keep({ ...explain(code, details), ...place });
  }

  sorted(): Finding[] {
    const byFile = (a: Finding, b: Finding): number =>
      a.file < b.file ? -1 : Number(a.file > b.file);
    return [...this.byPlace.values()].sort(
      (a, b) => byFile(a, b) || a.line - b.line || a.column - b.column,
    );
  }

  keep(finding: Finding): void {
    const { code, file, line, column, message } = finding;
    this.byPlace.set([code, file, line, column, message].join(), finding);
  }
}
