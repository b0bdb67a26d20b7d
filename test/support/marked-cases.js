import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { ngNext } from './cli.js';
import { createProject } from './project.js';
import { ROOT } from '../../scripts/shared.js';

const MARK = /@(error|warning)(?: +([\w-]*\w))? *(?:-->|\*\/)?\s*$/;

/** Each fault of the files, with its severity and the places at which it may be reported. */
function faultsIn(files) {
  const faults = new Map();
  for (const [name, content] of Object.entries(files)) {
    if (typeof content !== 'string') continue;
    content.split('\n').forEach((line, index) => {
      const [, severity, label] = MARK.exec(line) ?? [];
      if (!severity) return;
      const place = `${name}:${index + 1}`;
      const key = label ? `${severity} ${label}` : place;
      faults.set(key, { severity, places: [...(faults.get(key)?.places ?? []), place] });
    });
  }
  return [...faults.values()];
}

/**
 * A line that ends in an `@error` or `@warning` comment must get a finding of that severity. Marks
 * that share a label are one fault. Nothing else may be reported, `cannot-tell` aside.
 */
export function expectMarkedFindings(files, findings) {
  const faults = faultsIn(files);
  const isAt = (fault, { severity, file, line }) =>
    fault.severity === severity && fault.places.includes(`${file}:${line}`);
  const told = findings.filter(({ code }) => code !== 'cannot-tell');
  expect({
    missed: faults
      .filter((fault) => !told.some((finding) => isAt(fault, finding)))
      .map(({ severity, places }) => `${severity} at ${places.join(' or ')}`),
    unexpected: told
      .filter((finding) => !faults.some((fault) => isAt(fault, finding)))
      .map(({ severity, file, line, message }) => `${severity} at ${file}:${line}: ${message}`),
  }).to.deep.equal({ missed: [], unexpected: [] });
}

/** Runs `ng-next check` on the files, holds it to their marks, and returns its JSON. */
export function checkMarked(files, ...flags) {
  const { stdout, stderr } = ngNext(createProject(files), 'check', '.', '--format=json', ...flags);
  expect(stdout, stderr).to.match(/^\{/);
  const report = JSON.parse(stdout);
  expectMarkedFindings(files, report.diagnostics);
  return report;
}

function readFolder(folder) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    names.map((name) => [
      name.replaceAll(path.sep, '/'),
      fs.readFileSync(path.join(folder, name), 'utf8'),
    ]),
  );
}

/** One test for each project in `fixtures/cases/<group>`, run with the arguments in its `flags`. */
export function testMarkedCases(group) {
  const base = path.join(ROOT, 'fixtures/cases', group);
  for (const name of fs.readdirSync(base)) {
    it(name.replaceAll('-', ' '), () => {
      const { flags = '', ...files } = readFolder(path.join(base, name));
      checkMarked(files, ...flags.split(/\s+/).filter(Boolean));
    });
  }
}
