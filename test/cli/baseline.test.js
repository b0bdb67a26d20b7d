import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { checkJson, ngNext, placesOf } from '../support/cli.js';
import { ROOT } from '../support/compile.js';
import { createProject, writeFiles } from '../support/project.js';

const needs = (name, token) =>
  `angular.module('app').service('${name}', function (${token}) {});\n`;
const FILES = {
  'src/app.js': `angular.module('app', []);\n${needs('b', 'lost')}${needs('twice', '')}`,
  'src/more/Z.js': needs('z', 'missing') + needs('twice', ''),
};
const USE = ['--baseline', 'baseline.json'];
const UPDATE = [...USE, '--update-baseline'];
const read = (folder) => fs.readFileSync(path.join(folder, 'baseline.json'), 'utf8');

describe('check --baseline', () => {
  let written;
  before(() => {
    const folder = createProject(FILES);
    const { stdout, status } = ngNext(folder, 'check', ...UPDATE);
    expect(status).to.equal(0);
    expect(stdout).to.include('Wrote 3 findings to baseline.json.');
    written = read(folder);
  });
  const adopted = (changes) => createProject({ ...FILES, 'baseline.json': written, ...changes });

  it('writes a versioned, sorted file without line numbers', () => {
    const { version, findings } = JSON.parse(written);
    expect(version).to.equal(1);
    expect(findings.map(({ file, code }) => `${file} ${code}`)).to.eql([
      'src/app.js unknown-token',
      'src/more/Z.js registered-twice',
      'src/more/Z.js unknown-token',
    ]);
    expect(written).not.to.match(/:\d/);
  });

  it('hides what it lists, in another place on disk and after lines have moved', () => {
    const moved = (text) => `\r\n// Moved.\r\n  ${text.replaceAll('\n', '\r\n')}`;
    const folder = adopted({
      'src/app.js': moved(FILES['src/app.js']),
      'src/more/Z.js': moved(FILES['src/more/Z.js']),
      'baseline.json': `\uFEFF${written.replaceAll('\n', '\r\n')}`,
    });
    expect(checkJson(folder, ...USE)).to.deep.include({
      status: 0,
      diagnostics: [],
      baseline: { file: 'baseline.json', known: 3, gone: 0, kept: 0, updated: false },
    });
    ngNext(
      path.join(folder, 'src/more'),
      'check',
      '..',
      '--baseline=../../baseline.json',
      UPDATE[2],
    );
    expect(read(folder)).to.equal(written);
  });

  it('hides a finding whose line was rewritten', () => {
    const folder = adopted({ 'src/app.js': FILES['src/app.js'].replace('(lost)', '(\n$q, lost)') });
    expect(checkJson(folder, ...USE).diagnostics).to.eql([]);
  });

  it('reads a file that PowerShell has saved as UTF-16', () => {
    const folder = adopted({ 'baseline.json': Buffer.from(`\uFEFF${written}`, 'utf16le') });
    expect(checkJson(folder, ...USE).diagnostics).to.eql([]);
  });

  it('hides a finding that a release has reworded, but not one about another name', () => {
    const older = written
      .replaceAll('Nothing provides', 'No one gives')
      .replace('\\"lost', '\\"gone');
    const report = checkJson(adopted({ 'baseline.json': older }), ...USE);
    expect(placesOf(report)).to.eql(['src/app.js:2']);
  });

  it('honours a baseline of version 1, as it was first written', () => {
    const folder = createProject({});
    fs.cpSync(path.join(ROOT, 'fixtures/baselines/version-1'), folder, { recursive: true });
    const { diagnostics, baseline } = checkJson(folder, '--templates=types', ...USE);
    expect(diagnostics).to.eql([]);
    expect(baseline).to.include({ known: 5, gone: 0 });
  });

  it('honours each entry that the release 9d1efeb wrote', () => {
    const folder = createProject({});
    fs.cpSync(path.join(ROOT, 'fixtures/baselines/release-9d1efeb'), folder, { recursive: true });
    const listed = JSON.parse(read(folder)).findings;
    const flags = ['--entry=src/app.js', '--templates=types', ...USE];
    const { diagnostics, baseline } = checkJson(folder, ...flags);
    // A rule that came later may find more in this project.
    const oldCodes = new Set(listed.map(({ code }) => code));
    expect(diagnostics.filter(({ code }) => oldCodes.has(code))).to.eql([]);
    expect(baseline).to.include({ known: listed.length, gone: 0 });
  });

  for (const [change, edit] of Object.entries({
    severity: (entry) => ({ ...entry, severity: 'warning', source: 'another line' }),
    code: (entry) => ({ ...entry, code: 'cannot-tell', severity: 'warning', message: '' }),
    'code and names': (entry) => ({ ...entry, code: 'old', message: `In "app": ${entry.message}` }),
    'wording and place': (entry) => ({
      ...entry,
      message: entry.message.replace(/^\w+ \w+/, 'No one gives'),
      source: 'another line',
    }),
  })) {
    it(`hides a finding that another release wrote with another ${change}`, () => {
      const findings = JSON.parse(written).findings.map(edit);
      const folder = adopted({ 'baseline.json': { version: 1, findings } });
      expect(checkJson(folder, ...USE).diagnostics).to.eql([]);
    });
  }

  it('reports new findings, even one that reads like an old one', () => {
    const folder = adopted({
      'src/more/Z.js': needs('y', 'missing') + FILES['src/more/Z.js'] + needs('x', 'lost'),
    });
    const report = checkJson(folder, ...USE);
    expect(placesOf(report)).to.eql(['src/more/Z.js:1', 'src/more/Z.js:4']);
    expect(report).to.include({ status: 1, errors: 2 });
    expect(read(folder)).to.equal(written);
  });

  it('tells of mended findings, which an update drops', () => {
    const folder = adopted({ 'src/more/Z.js': '' });
    expect(ngNext(folder, 'check', ...USE).stdout).to.include('lists 2 that no longer occur');
    fs.rmSync(path.join(folder, 'src/more'), { recursive: true });
    ngNext(folder, 'check', ...UPDATE);
    expect(JSON.parse(read(folder)).findings).to.have.length(1);
  });

  it('keeps the entries of files that an update did not check', () => {
    const folder = adopted();
    const { stdout } = ngNext(folder, 'check', 'src/app.js', ...UPDATE);
    expect(stdout).to.include('Wrote 1 finding to baseline.json, and kept 2 that');
    expect(read(folder)).to.equal(written);
  });

  it('keeps the entries of a file that does not parse just now', () => {
    const folder = adopted({ 'src/more/Z.js': 'let = ;' });
    ngNext(folder, 'check', ...UPDATE);
    expect(JSON.parse(read(folder)).findings).to.include.deep.members(JSON.parse(written).findings);
  });

  it('creates the folder of a new file', () => {
    const folder = createProject(FILES);
    ngNext(folder, 'check', '--baseline=ci/known.json', '--update-baseline');
    expect(checkJson(folder, '--baseline=ci/known.json').baseline).to.include({ known: 3 });
  });

  it('says how to write a file that is missing', () => {
    const { status, stderr } = ngNext(createProject(FILES), 'check', ...USE);
    expect(stderr).to.include('does not exist. Add --update-baseline');
    expect(status).to.equal(2);
  });

  for (const [content, reason] of [
    ['{ "version": 1, "findings": [', 'not JSON'],
    ['<<<<<<< HEAD\n{}\n=======\n', 'merge conflict'],
    ['null', '"version": 1'],
    ['{ "version": "1.0.0" }', '"version": 1'],
    ['{ "version": 1, "findings": [null] }', 'finding 1 has no "file"'],
    ['{ "version": 2, "entries": {} }', 'Upgrade ng-next'],
  ]) {
    it(`refuses and keeps ${JSON.stringify(content)}`, () => {
      const folder = createProject(FILES);
      writeFiles(folder, { 'baseline.json': content });
      const { status, stderr } = ngNext(folder, 'check', ...UPDATE);
      expect(stderr).to.include('"baseline.json"').and.include(reason);
      expect([status, read(folder)]).to.eql([2, content]);
    });
  }
});
