import { expect } from 'chai';
import { readCases } from './support/cases.js';
import { BUILDS } from './support/compile.js';
import { Page } from './support/page.js';

const GROUPS = { 'reported faults': '.', 'runtime cases': 'runtime', 'compile cases': 'compile' };

async function boot(spec, kind) {
  const page = new Page(spec, kind);
  try {
    await page.until(() => page.window.document.readyState === 'complete');
    page.load(spec.filename);
    page.bootstrap();
    await page.settle(25);
    // A case may wait on a timer of its own, which those turns can outrun.
    const isThrough = () =>
      page.reports.length >= spec.reports.length && (spec.text ?? page.text()) === page.text();
    for (let turn = 0; turn < 500 && !isThrough(); turn++) await page.settle(1);
    expect(page.errors).to.eql([]);
    expect(page.reports).to.eql(spec.reports);
    if (spec.text !== undefined) expect(page.text()).to.equal(spec.text);
  } finally {
    page.close();
  }
}

for (const [title, group] of Object.entries(GROUPS)) {
  describe(title, () => {
    for (const spec of readCases(group)) {
      for (const kind of BUILDS) it(`${spec.name} (${kind})`, () => boot(spec, kind));
    }
  });
}
