import { expect } from 'chai';
import fc from 'fast-check';
import { converted, observed } from '../support/convert.js';
import { sourcesOf, units } from './generated-units.js';

const SEED = Number(process.env.SEED ?? 20261224);
const COUNT = Number(process.env.UNITS ?? 120);

const START = `angular.module('app', ['fixtures']);
window.attempt = function (work) {
  try { report([work()]); } catch (error) { report('threw'); }
};`;

/** The reports of each unit. */
function byUnit(reports) {
  const groups = {};
  let current;
  for (const report of reports) {
    if (String(report).startsWith('unit:')) groups[report.slice('unit:'.length)] = current = [];
    else current.push(report);
  }
  return groups;
}

describe('convert: generated units', () => {
  it('behave the same as classes', async () => {
    const files = { 'app.js': START };
    for (const [index, unit] of fc.sample(units, { seed: SEED, numRuns: COUNT }).entries()) {
      const { own, user } = sourcesOf(unit, `unit${index}`);
      Object.assign(files, { [`unit${index}.js`]: own, [`user${index}.js`]: user });
    }
    const result = converted(files);
    const before = byUnit((await observed(files)).reports);
    const after = byUnit((await observed(result.files)).reports);

    expect(Object.keys(before)).to.have.length(COUNT);
    for (const name of Object.keys(before)) {
      const texts = [
        files[`${name}.js`],
        result.files[`${name}.js`],
        files[`${name.replace('unit', 'user')}.js`],
      ];
      expect(after[name], texts.join('\n\n')).to.eql(before[name]);
    }
    // A test in which nothing converts, or nothing becomes a method, would prove nothing.
    expect(result.converted.filter(({ keepsKeys }) => !keepsKeys).length).to.be.above(COUNT / 4);
  });
});
