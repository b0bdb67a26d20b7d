// Runs the tests against other versions of Babel or AngularJS, in a copy of the built repository.
// Given the folder of uses that .ci/run records, it runs only those that the version can affect.
import { spawnSync } from 'node:child_process';
import nodeOptionsFor from './ci/node-options.cjs';
import { copyWith, FAMILIES } from './ci/versions.js';
import { output, run } from './shared.js';

const [subject, version, ...usesFolder] = process.argv.slice(2);
if (!Object.hasOwn(FAMILIES, subject) || !version) {
  console.error('Usage: node scripts/test-with.js babel|angular <version> [folder of uses]');
  process.exit(2);
}

const { folder, node } = copyWith(subject, version);
const [name] = FAMILIES[subject];
const versions = `'${name} ' + require('${name}/package.json').version + ' on Node ' + process.version`;
run(folder, node, '-p', versions);
const options = nodeOptionsFor(output(folder, node, '--version')).map((option) => `--${option}`);
const args = [...options, 'scripts/ci/rerun.js', subject, ...usesFolder];
process.exitCode = spawnSync(node, args, { cwd: folder, stdio: 'inherit' }).status ?? 1;
