// The Babel plugin beside Babel alone and its peers.
// `node bench/compile.js <folder or title of a workload>...` times only those.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { median, race } from './measure.js';
import { WORKLOADS } from './workloads.js';

const SCRIPT = path.join(import.meta.dirname, 'compile-once.js');
const ROUNDS = Number(process.env.ROUNDS ?? 7);

const RIVALS = ['angularjs-annotate', 'ng-annotate-patched'];

async function measure({ files, typescript, passes, rivals = RIVALS }) {
  const memories = { 'Babel alone': [], 'ng-class': [] };
  const contender =
    (name, count = passes) =>
    () => {
      const input = JSON.stringify({ files, typescript, name, passes: count });
      const { time, memory } = JSON.parse(execFileSync(process.execPath, [SCRIPT], { input }));
      memories[name]?.push(memory);
      return time;
    };
  const contenders = (names, count) =>
    Object.fromEntries(['Babel alone', ...names].map((name) => [name, contender(name, count)]));
  // The rivals are slow, and far enough off to need fewer runs.
  const others = rivals && (await race(contenders(rivals, Math.min(passes, 4)), 1));
  const ours = await race(contenders(['ng-class']), ROUNDS);
  const memory = median(memories['ng-class']) / median(memories['Babel alone']);
  return {
    files: files.length,
    ...ours,
    ...others,
    'Babel alone': ours['Babel alone'],
    'peak memory': `${memory.toFixed(2)}x`,
  };
}

function madeUpWorkloads(titles) {
  return titles.map((title) => {
    const workload = WORKLOADS[title];
    const filename = workload.typescript ? 'a.ts' : 'a.js';
    return [title, { ...workload, files: workload.files().map((code) => ({ code, filename })) }];
  });
}

function workloadsIn(cwd) {
  const ignore = ['**/node_modules/**', '**/*.d.ts'];
  return Object.entries({ JavaScript: '**/*.{js,jsx}', TypeScript: '**/*.{ts,tsx}' })
    .map(([language, pattern]) => {
      const files = globSync(pattern, { cwd, absolute: true, ignore })
        .sort()
        .map((filename) => ({ filename, code: fs.readFileSync(filename, 'utf8') }));
      const typescript = language === 'TypeScript';
      return [
        `${cwd}, ${language}`,
        { files, typescript, passes: 2, rivals: ['angularjs-annotate'] },
      ];
    })
    .filter(([, { files }]) => files.length > 0);
}

export default async function compile(names = []) {
  const workloads = (names.length > 0 ? names : Object.keys(WORKLOADS)).flatMap((name) =>
    name in WORKLOADS ? madeUpWorkloads([name]) : workloadsIn(name),
  );
  const rows = {};
  for (const [title, workload] of workloads) rows[title] = await measure(workload);
  console.table(rows, [
    'files',
    'Babel alone',
    'ng-class',
    'angularjs-annotate',
    'ng-annotate-patched',
    'peak memory',
  ]);
}

if (process.argv[1] === import.meta.filename) await compile(process.argv.slice(2));
