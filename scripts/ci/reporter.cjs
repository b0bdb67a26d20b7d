const fs = require('node:fs');
const { reporters } = require('mocha');

const SLOW_MILLIS = 10_000;

/** Prints only slow tests, failures and totals, and writes the totals to the file TEST_COUNTS. */
module.exports = class CountingReporter extends reporters.Base {
  constructor(runner, options) {
    super(runner, options);
    runner.on('pass', (test) => {
      if (test.duration > SLOW_MILLIS)
        console.log(`  ${Math.round(test.duration / 1000)} s: ${test.fullTitle()}`);
    });
    runner.once('end', () => {
      this.epilogue();
      if (process.env.TEST_COUNTS)
        fs.writeFileSync(process.env.TEST_COUNTS, JSON.stringify(this.stats));
    });
  }
};
