const os = require('node:os');
const nodeOptionsFor = require('./scripts/ci/node-options.cjs');

/** Mocha hands out files in this order, so that no core is left alone with a slow one at the end. */
const SLOWEST_FIRST = ['twins', 'toolchains', 'samples', 'parity', 'runtime'];

module.exports = {
  spec: [...SLOWEST_FIRST.map((folder) => `test/${folder}/**/*.test.js`), 'test/**/*.test.js'],
  ignore: ['test/browser/**', 'test/install/**', 'test/editors/**'],
  parallel: true,
  // One more than the cores, since tests often wait for timers.
  jobs: Math.min(os.availableParallelism() + 1, 6),
  'node-option': nodeOptionsFor(process.version),
  exit: true,
  timeout: 120_000,
  reporter: 'dot',
};
