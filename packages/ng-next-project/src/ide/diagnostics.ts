import type { Model } from '../project/model.js';
import type { Finding } from '../support/finding.js';
import type { Span } from '../support/span.js';
import { offsetOf } from '../host/lines.js';
import { BadConfig } from '../workspace/config/project-config.js';

export type Located = Finding & Span;

/** A fault of a config or of syntax has only a start, and is shown on the word there. */
function located({ host }: Model, finding: Finding): Located {
  const text = host.readOrEmpty(finding.file);
  const start = finding.start ?? offsetOf(text, finding);
  const word = /^(?:[\w$-]+|.)?/u.exec(text.slice(start, start + 80))![0];
  return { ...finding, start, end: finding.end || start + word.length };
}

/** The findings of `check --templates` in one file. */
export function diagnosticsOf(model: Model, file: string): Located[] {
  try {
    const findings = model.diagnostics(file);
    // The other findings of a script that does not parse are about text that has changed since.
    const failure = findings.filter(({ code }) => code === 'unreadable');
    return (failure.length > 0 ? failure : findings).map((finding) => located(model, finding));
  } catch (error) {
    if (error instanceof BadConfig && error.finding.file === file)
      return [located(model, error.finding)];
    throw error;
  }
}
