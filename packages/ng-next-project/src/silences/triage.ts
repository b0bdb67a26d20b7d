import { UsageError } from '../host/usage-error.js';
import type { Host } from '../host/host.js';
import { explain } from '../messages/explain.js';
import type { Finding } from '../support/finding.js';
import { startOf } from '../support/span.js';
import { Baseline } from './baseline.js';

/** For an editor, where a baseline that cannot be used is one more finding, and hides none. */
export function withoutKnown(host: Host, baseline: string, findings: Finding[]): Finding[] {
  try {
    return new Baseline(host, baseline).compare(findings).fresh;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const [reason] = error.message.split('\n');
    const place = startOf(host.resolve(baseline));
    return [
      ...findings,
      { ...explain('unreadable-config', { reason }), ...place, subject: baseline },
    ];
  }
}
