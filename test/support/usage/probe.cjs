// Preloaded into every process and thread of a test run, to note each use of Babel and of a page.
const fs = require('node:fs');
const Module = require('node:module');

const { appendFileSync } = fs;

/** No code is compiled or parsed by Babel, and no page is made, without a call of these. */
const GATES = [
  { subject: 'babel', file: /@babel.core.lib.config.full\.js$/, name: 'default' },
  { subject: 'angular', file: /jsdom.lib.jsdom.browser.Window\.js$/, name: 'createWindow' },
];

function watch(exports, { subject, name }) {
  exports[name] = new Proxy(exports[name], {
    apply(...call) {
      if (process.env.TEST_USES_NOW) appendFileSync(process.env.TEST_USES_NOW, `${subject}\n`);
      return Reflect.apply(...call);
    },
  });
}

const { load } = Module.prototype;
Module.prototype.load = function (filename) {
  load.call(this, filename);
  const gate = GATES.find(({ file }) => file.test(filename));
  if (gate) watch(this.exports, gate);
};
