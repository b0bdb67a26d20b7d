// `.ci/run` leaves a test out of a rerun only if it saw the test do without Babel, or without a page.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect } from 'chai';
import { recordingTo, unaffectedBy } from '../scripts/ci/uses.js';
import { ROOT, temporaryFolder } from '../scripts/shared.js';
import { createProject } from './support/project.js';

const COMPILE = "require('@babel/core').transformSync('a')";
const FILES = {
  'mixed.cjs': `
    it('compiles', () => { ${COMPILE}; });
    it('adds', () => 1 + 1);
    it('compiles in a child', () => {
      require('child_process').execFileSync(process.execPath, ['-e', "${COMPILE}"]);
    });
    it('compiles in a thread', (done) => {
      new (require('worker_threads').Worker)("${COMPILE}", { eval: true }).on('exit', done);
    });
    it('makes a page', () => { new (require('jsdom').JSDOM)(); });
    describe('prepared', () => {
      before(() => { ${COMPILE}; });
      it('first', () => {});
      it('second', () => {});
    });`,
  'loading.cjs': `${COMPILE}; it('reads what the file compiled', () => {});`,
  'plain.cjs': `it('subtracts', () => 1 - 1);`,
};

describe('the record of what tests use', () => {
  const uses = temporaryFolder();
  const leftOut = (subject) =>
    Object.fromEntries(
      [...unaffectedBy(subject, uses)].map(([file, { titles, isAll }]) => [
        path.basename(file),
        isAll ? 'all' : [...titles],
      ]),
    );

  before(() => {
    const { flags, env } = recordingTo(uses);
    const mocha = [path.join(ROOT, 'node_modules/mocha/bin/mocha.js'), '--parallel', '--jobs=2'];
    const { status, stdout } = spawnSync(
      process.execPath,
      [...mocha, '--timeout=0', ...flags, ...Object.keys(FILES)],
      { cwd: createProject(FILES), env: { ...process.env, ...env, TEST_USES_NOW: '' } },
    );
    expect(status, String(stdout)).to.equal(0);
  });

  it('sees Babel at work in a test, its children, its hooks and its file', () => {
    expect(leftOut('babel')).to.eql({
      'mixed.cjs': ['adds', 'makes a page'],
      'loading.cjs': [],
      'plain.cjs': 'all',
    });
  });

  it('sees a page', () => {
    const { 'mixed.cjs': titles, ...others } = leftOut('angular');
    expect(titles).to.include('adds').and.not.include('makes a page');
    expect(others).to.eql({ 'loading.cjs': 'all', 'plain.cjs': 'all' });
  });
});
