import type { Model } from '../project/model.js';
import type { Finding } from '../support/finding.js';
import { offsetOf } from '../host/lines.js';
import { BadConfig } from '../workspace/config/project-config.js';

/** A fault of a config or of syntax has only a start, and is shown on the word there. */
function withEnd({ host }: Model, finding: Finding): Finding {
  if (finding.end > finding.start) return finding;
  const text = host.readOrEmpty(finding.file);
  const start = offsetOf(text, finding);
  const [word] = /^(?:[\w$-]+|.)?/u.exec(text.slice(start, start + 80))!;
  return { ...finding, start, end: start + word.length };
}

/** The findings of `check --templates` in one file. */
export function diagnosticsOf(model: Model, file: string): Finding[] {
  try {
    const findings = model.diagnostics(file);
    // The other findings of a script that does not parse are about text that has changed since.
    const failure = findings.filter(({ code }) => code === 'unreadable');
    return (failure.length > 0 ? failure : findings).map((finding) => withEnd(model, finding));
  } catch (error) {
    if (error instanceof BadConfig && error.finding.file === file)
      return [withEnd(model, { ...error.finding, subject: '', start: 0, end: 0 })];
    throw error;
  }
}
