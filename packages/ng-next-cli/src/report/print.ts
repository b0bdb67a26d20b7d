import { codeFrameColumns } from '@babel/code-frame';
import type { Finding } from '../facts/model.js';
import type { BabelConfigs } from '../sources/babel-config.js';
import { displayPath, readText } from '../sources/files.js';
import { describePlace } from './findings.js';

const LONGEST_LINE = 300;

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Findings come sorted by file, so only the last file needs keeping. */
function createFramer(): (finding: Finding) => string {
  let last = { file: '', code: '' };
  return ({ file, line, column }) => {
    try {
      if (last.file !== file) last = { file, code: readText(file) };
    } catch {
      return '';
    }
    const frame = codeFrameColumns(
      last.code,
      { start: { line, column } },
      { linesAbove: 1, linesBelow: 1 },
    );
    return frame.split('\n').some((text) => text.length > LONGEST_LINE) ? '' : `${frame}\n`;
  };
}

export function describeFindings(findings: Finding[]): string[] {
  const frameOf = createFramer();
  return findings.map((finding) => {
    const { severity, code, message, fix } = finding;
    return `${describePlace(finding)} ${severity} [ng-next:${code}] ${message}\n${frameOf(finding)}Fix: ${fix}\n`;
  });
}

function totals(findings: Finding[]): { errors: number; warnings: number } {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: findings.length - errors };
}

export function findingsAsText(findings: Finding[], files: number): string {
  const { errors, warnings } = totals(findings);
  const summary = `${count(errors, 'error')} and ${count(warnings, 'warning')} in ${count(files, 'file')}.`;
  return [...describeFindings(findings), summary].join('\n');
}

export function findingsAsJson(
  findings: Finding[],
  files: number,
  graph: string | undefined,
): string {
  const diagnostics = findings.map((finding) => ({ ...finding, file: displayPath(finding.file) }));
  return JSON.stringify({ files, ...totals(findings), diagnostics, graph }, null, 2);
}

export function noteConfigProblems({ problems }: BabelConfigs): void {
  for (const problem of problems)
    console.error(`note: the Babel config did not load, so default options are used. ${problem}`);
}
