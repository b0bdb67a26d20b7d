import { type Details, explainWith, warning } from 'ng-next-core';
import type { Finding, Place } from '../support/finding.js';
import { TEMPLATE_DIAGNOSTICS } from '../messages/templates.js';

const MOST_LISTED = 8;

const explain = explainWith({
  ...TEMPLATE_DIAGNOSTICS,
  // The code is shared with the check of tokens, so that one setting covers all doubt.
  'cannot-tell': warning('Cannot tell whether these exist: {names}. {reason}', '{fix}'),
});

export function finding(
  code: keyof typeof TEMPLATE_DIAGNOSTICS,
  place: Place,
  details: Details,
): Finding {
  return { ...explain(code, details), ...place };
}

export function hint(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : `Did you mean ${suggestion}? `;
}

export function listed(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : '';
  return all.slice(0, MOST_LISTED).join(', ') + more;
}

/** A name that is neither known nor sure to be wrong. */
export interface Doubt {
  name: string;
  place: Place;
  reason: string;
  fix: string;
}

export type Verdict = Finding | Doubt;

/** Doubts that have one reason become one finding, at the first of them. */
export function toFindings(verdicts: Verdict[]): Finding[] {
  const findings: Finding[] = [];
  const doubts = new Map<string, Doubt[]>();
  for (const verdict of verdicts) {
    if ('code' in verdict) findings.push(verdict);
    else if (!doubts.get(verdict.reason)?.push(verdict)) doubts.set(verdict.reason, [verdict]);
  }
  for (const group of doubts.values()) {
    const { place, reason, fix } = group[0];
    const names = listed(group.map(({ name }) => name));
    findings.push({ ...explain('cannot-tell', { names, reason, fix }), ...place });
  }
  return findings;
}
