// More apps, or other ones: TWINS_RUNS=2000 TWINS_SEED=7 npx mocha --no-config test/twins
import { expect } from 'chai';
import fc from 'fast-check';
import { choices } from './generate/arbitraries.js';
import { matrix, resumptions, stubs } from './generate/matrix.js';
import { planApp } from './generate/plan.js';
import { findDifference } from './run/compare.js';
import { traceTwin } from './run/trace.js';
import { writeOurs } from './write/ours.js';

function setting(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (!Number.isInteger(value)) throw new Error(`Set ${name} to a whole number.`);
  return value;
}

const RUNS = setting('TWINS_RUNS', 50);
const SEED = setting('TWINS_SEED', 1);

describe('generated apps', function () {
  // Shrinking a failure takes far longer than a run that passes.
  this.timeout(0);

  it(`behave as their hand-written twins (${RUNS} apps, seed ${SEED})`, async () => {
    const property = fc.asyncProperty(
      choices,
      async (chosen) => !(await findDifference(planApp(chosen))),
    );
    const { failed, counterexample, errorInstance } = await fc.check(property, {
      numRuns: RUNS,
      seed: SEED,
    });
    if (failed) expect.fail((await findDifference(planApp(counterexample[0]))) ?? errorInstance);
  });

  it('behave so with each member under each builder, at start-up and in a late chunk', async () => {
    for (const chosen of matrix) {
      const difference = await findDifference(planApp(chosen));
      if (difference) expect.fail(difference);
    }
  });

  it('behave so after each way to resume, and beside each stub', async () => {
    for (const chosen of [...resumptions, ...stubs]) {
      const difference = await findDifference(planApp(chosen));
      if (difference) expect.fail(difference);
    }
  });

  it('have twins that fail only where they are told to', async () => {
    for (const app of [...matrix, ...fc.sample(choices, { numRuns: 15, seed: SEED })].map(
      planApp,
    )) {
      const failures = (await traceTwin(app)).filter((event) =>
        /^(thrown|handled|logged)/.test(event),
      );
      expect(failures.filter((event) => !/: U\d+ \S+$/.test(event))).to.eql([]);
    }
  });

  for (const type of ['init', 'destroy', 'schedule']) {
    it(`are told from their twins if they lose the hook "${type}"`, async () => {
      const app = planApp(matrix[0]);
      const decorator = new RegExp(`^@${type}\\S* `, 'gim');
      const files = Object.entries(writeOurs(app)).map(([name, text]) => [
        name,
        text.replace(decorator, ''),
      ]);
      expect(await findDifference(app, Object.fromEntries(files))).to.match(
        new RegExp(`^twin (U\\d+ ${type}|left)`, 'm'),
      );
    });
  }
});
