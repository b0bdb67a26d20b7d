// test/install runs Jest itself. This shows what each host of Babel is given.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { transformSync } from '@babel/core';
import { expect } from 'chai';
import { createProject, writeFiles } from '../support/project.js';

const SOURCE = `angular.module('app', []).component('aCard', { templateUrl: './a.html' });`;

function compile(root, caller, name = 'main.js') {
  const options = { root, caller, configFile: false, filename: path.join(root, 'src', name) };
  return transformSync(SOURCE, { ...options, presets: [['ng-next', { bundleTemplates: true }]] });
}

describe('bundleTemplates under Babel', () => {
  for (const name of ['main.cjs', 'main.mjs']) {
    it(`has ${name} read the HTML as it runs in Jest, so that its compiled code may be cached`, () => {
      const root = createProject({ 'src/a.html': 'first' });
      const { code } = compile(root, { name: 'babel-jest' }, name);
      const page = `const { JSDOM } = require('jsdom');
        globalThis.window = new JSDOM('', { runScripts: 'outside-only' }).window;
        window.eval(fs.readFileSync(require.resolve('angular/angular.min.js'), 'utf8'));
        Object.assign(globalThis, { angular: window.angular, document: window.document });
        import('./src/${name}').then(() => console.log(angular.injector(['ng']).get('$templateCache').get('src/a.html')));`;
      writeFiles(root, { [`src/${name}`]: code, 'src/a.html': 'second' });
      expect(
        execFileSync(process.execPath, ['-e', page], { cwd: root, encoding: 'utf8' }),
      ).to.equal('second\n');
    });
  }

  it('warns in a bundler whose Babel plugin cannot bring the HTML', () => {
    const root = createProject({ 'src/a.html': '' });
    const { warn } = console;
    console.warn = () => {};
    try {
      const warningsOf = (caller) =>
        compile(root, caller).metadata.ngClass.warnings.map(({ code }) => code);
      expect(warningsOf({ name: '@rollup/plugin-babel', supportsStaticESM: true })).to.eql([
        'template-host',
      ]);
      expect(warningsOf({ name: '@babel/cli' })).to.eql([]);
    } finally {
      console.warn = warn;
    }
  });
});
