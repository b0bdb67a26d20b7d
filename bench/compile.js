import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { compilersFor } from './compilers.js';
import { median, race, timed } from './measure.js';
import { times, WORKLOADS } from './workloads.js';

function peakMemory(files, typescript, name) {
  const input = JSON.stringify({ files, typescript, name });
  const script = path.join(import.meta.dirname, 'peak-memory.js');
  return median(times(3, () => Number(execFileSync(process.execPath, [script], { input }))));
}

export default async function compile() {
  const rows = {};
  for (const [title, workload] of Object.entries(WORKLOADS)) {
    const files = workload.files();
    const entries = Object.entries(compilersFor(workload)).map(([name, run]) => [
      name,
      timed(() => files.forEach(run)),
    ]);
    const [alone, ours, ...rivals] = entries;
    const [withPlugin, without] = [ours, alone].map(([name]) =>
      peakMemory(files, workload.typescript, name),
    );
    rows[title] = {
      files: files.length,
      // The rivals get rounds of their own: they are slow, and their garbage would be ours to collect.
      ...(workload.rivals !== false && (await race(Object.fromEntries([alone, ...rivals]), 4, 1))),
      ...(await race(Object.fromEntries([alone, ours]), workload.rounds, 4)),
      'peak memory': `${(withPlugin / without).toFixed(2)}x`,
    };
  }
  console.table(rows, [
    'files',
    'Babel alone',
    'ng-class',
    'angularjs-annotate',
    'ng-annotate-patched',
    'peak memory',
  ]);
}
