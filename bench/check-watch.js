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
/** In place of each report, the process prints its CPU time so far and its number of findings. */
const PRELOAD = `console.log = (report) => {
  const { user, system } = process.cpuUsage();
  process.stdout.write([(user + system) / 1000, JSON.parse(report).diagnostics.length] + '\\n');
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
  const [cpu, findings] = value[0].split(',').map(Number);
  const time = flags.cpu ? cpu - cpuSoFar : performance.now() - start;
  cpuSoFar = cpu;
  return { time, findings };
}

try {
  const first = await nextReport();
  const times = [];
  let noticed = 0;
  let { findings } = first;
  for (let edit = 0; edit < Number(flags.edits); edit++) {
    const file = scripts[Math.floor((edit * scripts.length) / Number(flags.edits))];
    fs.appendFileSync(file, `\nangular.module('ng').run(['planted${edit}', function (a) {}]);\n`);
    const report = await nextReport();
    times.push(report.time);
    if (report.findings > findings) noticed++;
    ({ findings } = report);
  }
  const ratio = (time) => `${(time / first.time).toFixed(2)}x`;
  console.log({
    'first run': `${first.time.toFixed(0)} ms`,
    'after an edit, median': ratio(median(times)),
    'after an edit, slowest': ratio(Math.max(...times)),
    'edits that added a finding': `${noticed} of ${times.length}`,
  });
} finally {
  child.kill();
}
