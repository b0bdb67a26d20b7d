const fs = require('node:fs');
const { reporters } = require('mocha');

/** Prints only failures and totals, and writes the totals to the file TEST_COUNTS. */
module.exports = class CountingReporter extends reporters.Base {
  constructor(runner, options) {
    super(runner, options);
    runner.once('end', () => {
      this.epilogue();
      if (process.env.TEST_COUNTS)
        fs.writeFileSync(process.env.TEST_COUNTS, JSON.stringify(this.stats));
    });
  }
};
