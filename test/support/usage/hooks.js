// Mocha's root hooks. They write what probe.cjs noted during each test to the folder TEST_USES.
import fs from 'node:fs';
import path from 'node:path';

const now = path.join(process.env.TEST_USES, `${process.pid}.now`);
const record = path.join(process.env.TEST_USES, `${process.pid}.jsonl`);
process.env.TEST_USES_NOW = now;
fs.writeFileSync(now, '');

function takeUses() {
  const subjects = new Set(fs.readFileSync(now, 'utf8').match(/\w+/g));
  fs.truncateSync(now);
  return [...subjects];
}

/** What a file uses while it loads, or in a `before`, may matter to any test that follows. */
let shared = [];

export const mochaHooks = {
  afterAll() {
    shared = [];
  },
  beforeEach() {
    shared.push(...takeUses());
  },
  afterEach() {
    const test = this.currentTest;
    const uses = [...new Set([...shared, ...takeUses()])];
    const file = path.relative(path.join(import.meta.dirname, '../../..'), test.file ?? '');
    fs.appendFileSync(record, `${JSON.stringify({ file, title: test.fullTitle(), uses })}\n`);
  },
};
