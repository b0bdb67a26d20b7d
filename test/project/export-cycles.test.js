import { expect } from 'chai';
import { checkMarked } from '../support/marked-cases.js';

describe('the model: exports that lead back to themselves', () => {
  it('ends, however the cycle branches', () => {
    const { diagnostics } = checkMarked({
      'a.js': `module.exports = window.old ? require('./b') : require('./b').first;`,
      'b.js': `module.exports = window.old ? require('./a') : require('./a').second;`,
      'main.js': `angular.module('app', [require('./a').name]);`,
    });
    expect(diagnostics).to.deep.equal([]);
  });
});
