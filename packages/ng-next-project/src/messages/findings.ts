import path from 'node:path';
import { type Details, explainFailure } from 'ng-next-core';
import type { Finding } from '../support/finding.js';
import { type Span, startOf } from '../support/span.js';
import { type Code, explain } from './explain.js';

/** `subject` is the name at fault. `more` adds to the finding, or overrules its catalogue entry. */
export function findingAt(
  code: Code,
  { file, start, end, line, column }: Span,
  subject: string,
  details: Details,
  more?: Partial<Finding>,
): Finding {
  return { ...explain(code, details), file, start, end, line, column, subject, ...more };
}

/** For a fault of ours, or a file that is beyond what we can read. */
export function notAnalysed(file: string, error: unknown): Finding {
  return { ...explainFailure(error), ...startOf(file), subject: path.basename(file) };
}

/** For an error of the parser or of the file system. */
export function unreadable(file: string, error: unknown): Finding {
  const { message, loc } = error as Error & {
    loc?: { line: number; column: number; index?: number };
  };
  const reason = message
    .split('\n')[0]
    .replace(/ \(\d+:\d+\)$/, '')
    .replace(/\.?$/, '.');
  const { line = 1, column = 0, index: start = 0 } = loc ?? {};
  const span = { file, start, end: loc ? start + 1 : 0, line, column: column + 1 };
  return findingAt('unreadable', span, path.basename(file), { reason });
}

/** Holds one finding of a kind for each place, however many ways lead to it. */
export class Findings {
  private readonly byPlace = new Map<string, Finding>();

  constructor(initial: Finding[]) {
    for (const finding of initial) this.keep(finding);
  }

  sorted(): Finding[] {
    const byFile = (a: Finding, b: Finding): number =>
      a.file < b.file ? -1 : Number(a.file > b.file);
    return [...this.byPlace.values()].sort(
      (a, b) => byFile(a, b) || a.line - b.line || a.column - b.column,
    );
  }

  private keep(finding: Finding): void {
    const { code, file, line, column, message } = finding;
    this.byPlace.set([code, file, line, column, message].join(), finding);
  }
}
