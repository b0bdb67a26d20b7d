// Which tests another version of Babel or AngularJS can affect, as seen in a run of all tests.
import fs from 'node:fs';
import path from 'node:path';
import { filesIn } from '../build/packages.js';
import { ROOT } from '../shared.js';

const inSupport = (name) => path.join(ROOT, 'test/support/usage', name);

/** What to start Mocha with, so that it writes to `folder` what each test uses. */
export function recordingTo(folder) {
  const preload = `--require ${JSON.stringify(inSupport('probe.cjs'))}`;
  return {
    flags: ['--require', inSupport('hooks.js')],
    env: { TEST_USES: folder, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${preload}` },
  };
}

/**
 * For each file, the titles that were seen to run without the subject, and whether those are all.
 * Only these are left out of a rerun, so a test that the record misses runs again.
 */
export function unaffectedBy(subject, folder) {
  const tests = filesIn(folder, /\.jsonl$/)
    .flatMap((name) => fs.readFileSync(path.join(folder, name), 'utf8').trim().split('\n'))
    .map((line) => JSON.parse(line));
  const files = new Map();
  for (const { file, title } of tests) {
    if (!files.has(file)) files.set(file, { titles: new Set(), isAll: true });
    files.get(file).titles.add(title);
  }
  for (const { file, title } of tests.filter(({ uses }) => uses.includes(subject))) {
    files.get(file).titles.delete(title);
    files.get(file).isAll = false;
  }
  return files;
}
