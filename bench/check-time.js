// Times `ng-next check` against parsing the same files with Babel, as whole processes.
// Usage: node bench/check-time.js <app's root> <folder to check> [--rounds 5] [--copies 4] [--cpu]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { scriptsOf, workspaceAt } from '../test/support/workspace.js';
import { ROOT } from '../scripts/shared.js';
import { race } from './measure.js';
import { enterCopyOf } from './planting.js';

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    copies: { type: 'string', default: '1' },
    cpu: { type: 'boolean' },
  },
});
const [root, folder] = positionals;
const CHECK = [path.join(ROOT, 'packages/ng-next-cli/bin/ng-next.js'), 'check', '--format=json'];
const PARSE = path.join(ROOT, 'bench/parse-once.js');
const REPORT_CPU = `process.on('exit', () => { const { user, system } = process.cpuUsage(); console.error(user + system); });`;

function time(...args) {
  const start = performance.now();
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_CPU)}`;
  const { stderr, status } = spawnSync(process.execPath, ['--import', preload, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const cpu = Number(stderr.trim().split('\n').at(-1)) / 1000;
  if (status > 1 || /Error:/.test(stderr)) throw new Error(stderr);
  return flags.cpu ? cpu : performance.now() - start;
}

enterCopyOf(root);
const libraries = [...scriptsOf(workspaceAt('.'), [folder]).files.values()].flatMap(
  ({ file, isLibrary, failure }) => (isLibrary && !failure ? file : []),
);
const contenders = {
  parsing: () => time(PARSE, folder, ...libraries),
  'parsing without the libraries': () => time(PARSE, folder),
  check: () => time(...CHECK, folder),
};
const copies = Array.from({ length: flags.copies - 1 }, (_, index) => `${folder}-${index}`);
for (const copy of copies) fs.cpSync(folder, copy, { recursive: true });
if (copies.length > 0)
  contenders[`check on ${flags.copies} copies`] = () => time(...CHECK, folder, ...copies);
console.log(await race(contenders, Number(flags.rounds)));
