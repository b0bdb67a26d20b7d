// How the text writer's time grows with a file's size.
// `node bench/compile-text.js <folder>...` times it beside Babel on those apps instead,
// and a whole build of the first, whose JSX Babel's React preset has to accept.
// With `--parser-only` it is timed beside the parser alone, which is far quicker.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { parse } from '@babel/parser';
import { transform } from 'ng-next-transform';
import { globSync } from 'tinyglobby';
import { median, race } from './measure.js';
import { GROWING_FILES, times } from './workloads.js';

const SCRIPT = path.join(import.meta.dirname, 'compile-text-once.js');
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SIZES = [100, 1000, 10_000, 30_000];

function contest(names, filenames, clock) {
  const contender = (name) => () => {
    const input = JSON.stringify({ name, filenames, clock });
    return Number(execFileSync(process.execPath, [SCRIPT], { input, encoding: 'utf8' }));
  };
  return race(Object.fromEntries(names.map((name) => [name, contender(name)])), ROUNDS);
}

async function measureApps(folders, withBabel) {
  const names = ['@babel/parser', 'transform', ...(withBabel ? ['Babel with the preset'] : [])];
  const compilers = {};
  const builds = {};
  for (const cwd of folders) {
    const ignore = ['**/node_modules/**', '**/*.d.ts'];
    const files = globSync('**/*.{js,jsx,ts,tsx}', { cwd, absolute: true, ignore }).sort();
    const title = cwd.split(path.sep).slice(-2).join('/');
    compilers[title] = {
      files: files.length,
      ...(await contest(names, files, 'cpu')),
    };
    if (cwd !== folders[0] || !withBabel) continue;
    // esbuild works in a process of its own and on every core, so this goes by the clock.
    const whole = ['esbuild with ng-next/esbuild', 'Babel with angularjs-annotate'];
    builds[title] = await contest(whole, files, 'wall');
  }
  console.log('CPU time, with source maps');
  console.table(compilers);
  if (!withBabel) return;
  console.log('A whole build, from reading the files to writing JavaScript and source maps');
  console.table(builds);
}

// The parser is the yardstick: a big tree outlives V8's young generation, whoever reads it.
const READERS = {
  transform: (code) => transform(code, { filename: 'a.ts', module: 'app' }),
  '@babel/parser': (code) =>
    parse(code, { sourceType: 'module', plugins: ['typescript', 'decorators-legacy'] }),
};

function microsecondsPerKilobyte(read, code) {
  const once = () => {
    const start = process.cpuUsage();
    read(code);
    const { user, system } = process.cpuUsage(start);
    return user + system;
  };
  // As many bytes for each size, so that all are as warm.
  const samples = times(Math.max(3, Math.round(5e6 / code.length)), once);
  return Math.round(median(samples) / (code.length / 1000));
}

function measureGrowth() {
  const rows = Object.entries(GROWING_FILES).flatMap(([title, make]) =>
    Object.entries(READERS).map(([name, read]) => [
      `${title}, ${name}`,
      Object.fromEntries(SIZES.map((size) => [size, microsecondsPerKilobyte(read, make(size))])),
    ]),
  );
  console.log('Microseconds of CPU for each kB, by how many one file holds');
  console.table(Object.fromEntries(rows));
}

export default async function compileText(args = []) {
  const folders = args.filter((arg) => arg !== '--parser-only');
  if (folders.length === 0) measureGrowth();
  else
    await measureApps(
      folders.map((folder) => path.resolve(folder)),
      folders.length === args.length,
    );
}

if (process.argv[1] === import.meta.filename) await compileText(process.argv.slice(2));
