// Runs the tests that a subject can affect: node scripts/ci/rerun.js <subject> [folder of uses]
import path from 'node:path';
import Mocha from 'mocha';
import { globSync } from 'tinyglobby';
import config from '../../.mocharc.cjs';
import { ROOT } from '../shared.js';
import CountingReporter from './reporter.cjs';
import { unaffectedBy } from './uses.js';

/** Folders whose pages only show that a bundler worked, or stand for the newest AngularJS. */
const NOT_ABOUT = {
  angular: ['bundled-templates', 'expressions', 'samples', 'templates', 'toolchains'],
  babel: [],
};

const [subject, usesFolder] = process.argv.slice(2);
const unaffected = usesFolder ? unaffectedBy(subject, usesFolder) : new Map();
const nameOf = (file) => path.relative(ROOT, file ?? '');

function leaveOutUnaffected(suite) {
  const affected = suite.tests.filter(
    (test) => !unaffected.get(nameOf(test.file))?.titles.has(test.fullTitle()),
  );
  // Tests that share what a `before` made may each go on from the one before.
  const isWhole = affected.length > 0 && suite.getHooks('beforeAll').length > 0;
  if (!isWhole) suite.tests = affected;
  suite.suites.forEach(leaveOutUnaffected);
}

const mocha = new Mocha({ timeout: config.timeout, reporter: CountingReporter });
const ignore = [...config.ignore, ...NOT_ABOUT[subject].map((folder) => `test/${folder}/**`)];
mocha.files = globSync(config.spec, { cwd: ROOT, ignore, absolute: true })
  .filter((file) => !unaffected.get(nameOf(file))?.isAll)
  .sort();
await mocha.loadFilesAsync();
leaveOutUnaffected(mocha.suite);
mocha.run((failures) => process.exit(failures > 0 || mocha.suite.total() === 0 ? 1 : 0));
