import path from 'node:path';
import { codeFrameColumns } from '@babel/code-frame';
import { type Finding, type Place } from 'ng-next-project';
import { createLineReader, Host } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import type { Ranged } from './ends.js';

interface BaselineSummary {
  file: string;
  /** Findings that the baseline lists, and that are therefore not reported. */
  known: number;
  /** Entries that no longer occur. */
  gone: number;
  /** Entries for files or checks that this run left out. */
  kept: number;
  updated: boolean;
}

interface TemplateSummary {
  level: 'names' | 'types';
  checked: Place[];
  unchecked: Place[];
}

/** All that a run of `check` has to say, in whichever format. */
export interface Report {
  findings: Ranged[];
  files: number;
  silenced: number;
  templates?: TemplateSummary;
  baseline?: BaselineSummary;
  graph?: string;
}

const LONGEST_LINE = 300;

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function frameOf({ line, column }: Finding, lines: readonly string[]): string {
  const first = Math.max(line - 2, 0);
  const shown = lines.slice(first, line + 1);
  if (line > lines.length || shown.some((text) => text.length > LONGEST_LINE)) return '';
  // Given the whole file, the library would split and colour all of it for each finding.
  const code = '\n'.repeat(first) + shown.join('\n');
  return `${codeFrameColumns(code, { start: { line, column } }, { linesAbove: 1, linesBelow: 1 })}\n`;
}

export function describeFindings(findings: Finding[]): string[] {
  const host = new Host(process.cwd());
  const linesOf = createLineReader(host);
  return findings.map((finding) => {
    const { severity, code, message, fix, file } = finding;
    return `${host.displayPlace(finding)} ${severity} [ng-next:${code}] ${message}\n${frameOf(finding, linesOf(file))}Fix: ${fix}\n`;
  });
}

export function totals(findings: Finding[]): { errors: number; warnings: number } {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: findings.length - errors };
}

function describeBaseline({ file, known, gone, kept, updated }: BaselineSummary): string {
  if (updated) {
    const rest = kept > 0 ? `, and kept ${kept} that this run did not look for` : '';
    return `Wrote ${count(known, 'finding')} to ${file}${rest}.`;
  }
  const hidden = `The baseline hides ${count(known, 'finding')}.`;
  return gone === 0
    ? hidden
    : `${hidden} It lists ${gone} that no longer ${gone === 1 ? 'occurs' : 'occur'}: pass --update-baseline to shorten it.`;
}

function describeTemplates(templates: TemplateSummary | undefined): string {
  if (!templates) return 'Templates were not checked: pass --templates to check them too.';
  const { level, checked, unchecked } = templates;
  const done = `Checked the ${level === 'types' ? 'names and types' : 'names'} in ${count(checked.length, 'template')}.`;
  return unchecked.length === 0
    ? done
    : `${done} ${unchecked.length} more could not be checked in full: --format json says why.`;
}

export function summarize({ findings, files, silenced, templates, baseline }: Report): string {
  const { errors, warnings } = totals(findings);
  return [
    describeTemplates(templates),
    silenced > 0 && `Comments silence ${count(silenced, 'finding')}.`,
    baseline && describeBaseline(baseline),
    `${count(errors, 'error')} and ${count(warnings, 'warning')} in ${count(files, 'file')}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function asText(report: Report): string {
  return [...describeFindings(report.findings), summarize(report)].join('\n');
}

/** Gives each path, at any depth, from the current folder. */
export function withShownPaths(key: string, value: unknown): unknown {
  const isPath = key === 'file' && typeof value === 'string' && path.isAbsolute(value);
  return isPath ? displayPath(value) : value;
}

export function asJson({ files, findings, templates, ...rest }: Report): string {
  const content = {
    files,
    ...totals(findings),
    diagnostics: findings,
    templates: templates && {
      level: templates.level,
      checked: templates.checked.length,
      checkedAt: templates.checked,
      unchecked: templates.unchecked,
    },
    ...rest,
  };
  return JSON.stringify(content, withShownPaths, 2);
}
