import type { Finding } from 'ng-next-project';
import { type Host, splitLines } from 'ng-next-project/host';

export interface Ranged extends Finding {
  /** Of the first character after the fault. Both count from 1. */
  endLine: number;
  endColumn: number;
}

/** A finding about a whole file or folder ends where it starts. */
export function withEnds(findings: Finding[], host: Host): Ranged[] {
  return findings.map((finding) => {
    const { file, line, column, start = 0, end = start } = finding;
    const lines = splitLines(end > start ? host.readOrEmpty(file).slice(start, end) : '', file);
    const endColumn = (lines.length === 1 ? column : 1) + lines.at(-1)!.length;
    return { ...finding, endLine: line + lines.length - 1, endColumn };
  });
}
