// Runs every check on an installed and built repository. The quick ones come first.
import os from 'node:os';
import { globSync } from 'tinyglobby';
import { ROOT, temporaryFolder } from '../shared.js';
import { runStep, runSteps, summaryOf } from './steps.js';
import { recordingTo } from './uses.js';

const CORES = os.availableParallelism();
const MOCHA = ['mocha', '--reporter', './scripts/ci/reporter.cjs'];
const OTHER_VERSIONS = ['babel 8', 'babel 7.24.7', 'angular 1.6.7'];

const script = (name) => ({ name, command: ['npm', 'run', '--silent', name] });
const alone = (name, ...files) => ({
  name,
  command: [...MOCHA, '--no-config', '--exit', '--timeout', '600000', ...files],
});

const uses = temporaryFolder();
const recording = recordingTo(uses);
const builds = { TEST_BUILDS: temporaryFolder() };

const QUICK = ['lint:code', 'typecheck', 'lint:format', 'lint:imports', 'build:examples'];

const tests = {
  name: 'tests',
  command: [...MOCHA, ...recording.flags],
  env: { ...recording.env, ...builds },
};

const reruns = OTHER_VERSIONS.map((name) => ({
  name,
  command: ['node', 'scripts/test-with.js', ...name.split(' '), uses],
  env: builds,
}));

/** These drive other programs, and often wait for them or for the registry. */
const outside = ['install', 'browser', 'editors'].flatMap((folder) => {
  const files = globSync(`test/${folder}/**/*.test.js`, { cwd: ROOT }).sort();
  if (folder === 'install') return files.map((file) => alone(file, file));
  return files.length > 0 ? [alone(folder, ...files)] : [];
});

async function runTests() {
  const others = runSteps(outside, CORES);
  const first = await runStep(tests);
  const again = await runSteps(reruns, CORES + 1);
  return [first, ...again, ...(await others)];
}

const results = await runSteps(QUICK.map(script), CORES);
const hasPassed = () => results.every(({ failed }) => failed === 0);
if (hasPassed() || process.argv.includes('--keep-going')) results.push(...(await runTests()));
console.log(summaryOf(results));
process.exitCode = hasPassed() ? 0 : 1;
