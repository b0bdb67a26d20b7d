import { explainWith } from 'ng-next-core';
import type { Finding } from '../../support/finding.js';
import type { Span } from '../../support/span.js';
import { TEMPLATE_TYPE_DIAGNOSTICS } from '../../messages/template-types.js';
import type { Snippet } from '../markup/snippets.js';
import type { Fault } from './faults.js';

const explain = explainWith(TEMPLATE_TYPE_DIAGNOSTICS);

/** A fault that nothing excuses. With a `reason`, the declaration may be to blame for it. */
export interface Verdict extends Pick<Fault, 'code' | 'details'> {
  readonly place: Span;
  readonly subject: string;
  readonly reason?: string;
}

export function verdictsOf(faults: readonly Fault[], source: Snippet): Verdict[] {
  return faults
    .filter((fault) => !fault.isExcused?.())
    .map(({ code, details, at, doubt }) => ({
      code,
      details,
      place: source.spanAt(at.start, at.end),
      subject: source.text.slice(at.start, at.end),
      reason: doubt?.(),
    }));
}

/** A doubt gets one warning in a file, however often the markup meets it. */
export function toFindings(verdicts: readonly Verdict[]): Finding[] {
  const told = new Set<string>();
  return verdicts.flatMap(({ code, details, place, subject, reason }) => {
    const fault = explain(code, details);
    if (!reason) return { ...fault, ...place, subject };
    const key = `${place.file}\n${fault.message}`;
    if (told.has(key)) return [];
    told.add(key);
    return { ...explain('doubtful-type', { problem: fault.message, reason }), ...place, subject };
  });
}
