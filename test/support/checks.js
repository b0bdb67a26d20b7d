import { expect } from 'chai';
import { checkScripts } from '../../packages/ng-next-project/lib/rules/script-rules.js';
import { withImports } from './behaves.js';
import { createProject } from './project.js';
import { scriptsOf, workspaceAt } from './workspace.js';

export const PRESET = { '.babelrc': { presets: [['ng-next', { module: 'app' }]] } };

export const app = (code, requires = '') =>
  `const app = angular.module('app', [${requires}]);\n${code}`;

/** Takes the marks out of a file, and adds their places to `expected`. */
function unmark(name, content, expected) {
  const isForeign = /angular-ts-decorators|ng-metadata|@angular\/core/.test(content);
  const spaced = content.replaceAll('»@', '» @');
  const lines = (isForeign ? spaced : withImports(spaced)).replaceAll('» @', '»@').split('\n');
  for (const index of lines.keys()) {
    for (let mark; (mark = /«(.*?)»/.exec(lines[index]));) {
      expected.push(`${name}:${index + 1}:${mark.index + 1} ${mark[1]}`);
      lines[index] = lines[index].replace(mark[0], '');
    }
  }
  return lines.join('\n');
}

/** Runs in this process, since starting one takes longer than checking a small project. */
function findingsIn(folder, paths, options) {
  const workspace = workspaceAt(folder, options);
  return checkScripts(scriptsOf(workspace, paths, options)).map((finding) => ({
    ...finding,
    file: workspace.host.displayPath(finding.file),
  }));
}

/**
 * Each `«code»` in the files marks a finding that must be there. No other may be.
 *
 * - `message`: matches the messages and fixes. `severity`: that of every finding.
 * - `bare`: no package is installed but those among the files.
 * - `paths` and the rest are the command's arguments.
 */
export function checks(title, given, { message, severity, bare, paths = [], ...options } = {}) {
  it(title, () => {
    const expected = [];
    const files = Object.entries(typeof given === 'string' ? { 'app.ts': given } : given).map(
      ([name, content]) => [
        name,
        typeof content === 'string' ? unmark(name, content, expected) : content,
      ],
    );
    const findings = findingsIn(createProject(Object.fromEntries(files), { bare }), paths, options);
    const told = findings.map((finding) => `${finding.message} ${finding.fix}`).join('\n');
    expect(
      findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
      told,
    ).to.have.members(expected);
    if (message) expect(told).to.match(message);
    if (severity) for (const finding of findings) expect(finding.severity).to.equal(severity);
  });
}
