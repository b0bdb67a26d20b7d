import fs from 'node:fs';
import path from 'node:path';
import { behaves } from './support/behaves.js';
import { ROOT } from './support/compile.js';

describe('reported faults', () => {
  const folder = path.join(ROOT, 'fixtures/cases');
  for (const filename of fs.readdirSync(folder).filter((name) => /\.[jt]s$/.test(name))) {
    const code = fs.readFileSync(path.join(folder, filename), 'utf8');
    const expected = JSON.parse(/^\/\/ expect: (.*)/m.exec(code)[1]);
    behaves(filename, { options: {}, reports: [], ...expected, code, filename });
  }
});
