import { type Report, summarize } from './print.js';
import { pathFrom, repositoryRoot } from './repository.js';

const escapeText = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions turns into annotations on a pull request. */
export function asGithub(report: Report): string {
  const root = repositoryRoot();
  const commands = report.findings.map((finding) => {
    const { severity, code, message, fix, file, line, column, endLine, endColumn } = finding;
    // GitHub takes an end column only within one line.
    const end =
      endLine > line ? `,endLine=${endLine}` : endColumn > column ? `,endColumn=${endColumn}` : '';
    const place = `file=${escapeProperty(pathFrom(root, file))},line=${line},col=${column}${end}`;
    return `::${severity} ${place},title=ng-next ${code}::${escapeText(`${message}\nFix: ${fix}`)}`;
  });
  return [...commands, summarize(report)].join('\n');
}
