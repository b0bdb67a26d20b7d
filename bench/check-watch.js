// Times each report of `ng-next check --watch` after an edit, against the first one of that process.
// Usage: node bench/check-watch.js <app's root> <folder to check> [--edits 10] [--templates] [--cpu]
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { ROOT } from '../scripts/shared.js';
import { median } from './measure.js';
import { enterCopyOf } from './planting.js';

const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: {
    edits: { type: 'string', default: '10' },
    templates: { type: 'boolean' },
    cpu: { type: 'boolean' },
  },
});
const [root, folder] = positionals;
const CLI = path.join(ROOT, 'packages/ng-next-cli/bin/ng-next.js');
/** In place of each report, the process prints its CPU time so far and how many plants it names. */
const PRELOAD = `console.log = (report) => {
  const { user, system } = process.cpuUsage();
  process.stdout.write([(user + system) / 1000, new Set(report.match(/planted\\d+/g)).size] + '\\n');
};`;

enterCopyOf(root);
const scripts = fs
  .readdirSync(folder, { recursive: true })
  .map((file) => path.join(folder, file))
  .filter((file) => /(?<!\.(spec|test|min))\.[jt]s$/.test(file) && fs.statSync(file).isFile())
  .filter((file) => /\.(controller|service|factory)\(/.test(fs.readFileSync(file, 'utf8')))
  .sort();

const words = ['check', folder, '--watch', '--format=json', flags.templates ? '--templates' : []];
const preload = `data:text/javascript,${encodeURIComponent(PRELOAD)}`;
const child = spawn(process.execPath, ['--import', preload, CLI, ...words.flat()], {
  stdio: ['ignore', 'pipe', 'ignore'],
});
const reports = on(createInterface(child.stdout), 'line', { close: ['close'] });
let cpuSoFar = 0;

async function nextReport() {
  const start = performance.now();
  const { value, done } = await reports.next();
  if (done) throw new Error('The watcher ended.');
  const [cpu, plants] = value[0].split(',').map(Number);
  const time = flags.cpu ? cpu - cpuSoFar : performance.now() - start;
  cpuSoFar = cpu;
  return { time, plants };
}

try {
  const first = await nextReport();
  const times = [];
  let noticed = 0;
  for (let edit = 0; edit < Number(flags.edits); edit++) {
    const file = scripts[Math.floor((edit * scripts.length) / Number(flags.edits))];
    fs.appendFileSync(file, `\nangular.module('ng').run(['planted${edit}', function (a) {}]);\n`);
    const report = await nextReport();
    times.push(report.time);
    noticed = report.plants;
  }
  const ratio = (time) => `${(time / first.time).toFixed(2)}x`;
  console.log({
    'first run': `${first.time.toFixed(0)} ms`,
    'after an edit, median': ratio(median(times)),
    'after an edit, slowest': ratio(Math.max(...times)),
    'edits that the last report names': `${noticed} of ${times.length}`,
  });
} finally {
  child.kill();
}
