import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import esbuild from 'esbuild';
import { behaves } from '../support/behaves.js';
import { ROOT, transform } from '../support/compile.js';
import { Page } from '../support/page.js';

const LIBRARIES = {
  'angular-classy': { text: '2 hi 1,deep,shallow,2,deep,shallow end!', click: 'button' },
  'angular2-now': {
    text: 'home [one in tabs hi] out out hi! 3 show,before,hide,after true',
    libs: ['ui.router'],
    options: { controllerAs: 'selector' },
  },
  'angular-st-decorated': { text: 'a17 b27 hi smtp:s-host:25!' },
  a1atscript: {
    text: 'text picked hi! picked marked hi plain host,7,2,9,true',
    options: { controllerAs: 'selector' },
  },
  'angular-decorators': { text: 'aone b2two function HI! p!,!t,mail,3,true' },
  'angular15-typescript': {
    text: 'HI,MAIL!,4 user /users/1 a glow',
    libs: ['ngResource'],
    scripts: [
      'angular15-typescript/lib/at-angular.js',
      'angular15-typescript/lib/at-angular-resource.js',
    ],
  },
  // Not on npm, so there is no app in its own spelling.
  'angular-es6-annotations': {
    text: 'HI!FUNCTION function hi',
    options: { names: { controller: 'path' } },
    onNpm: false,
  },
};

function bundleTheirs(code) {
  const plugins = [['@babel/plugin-proposal-decorators', { version: 'legacy' }]];
  const presets = [['@babel/preset-env', { modules: false }]];
  const contents = transform(code, {
    filename: 'theirs.js',
    targets: 'ie 11',
    plugins,
    presets,
  }).code;
  const alias = { angular: path.join(ROOT, 'test/support/global-angular.cjs') };
  return esbuild.buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    alias,
    logLevel: 'error',
  }).outputFiles[0].text;
}

for (const [
  name,
  { text, click, libs = [], scripts = [], options, onNpm = true },
] of Object.entries(LIBRARIES)) {
  describe(`an app with the capabilities of ${name}`, () => {
    const read = (file) =>
      fs.readFileSync(path.join(ROOT, 'fixtures/migration', name, file), 'utf8');
    const html = read('page.html');

    async function showsThePage(page) {
      page.window.Meteor = { call: (method, a, b, done) => setTimeout(done, 0, undefined, a + b) };
      if (!page.injector) page.bootstrap();
      await page.settle(20);
      if (click) page.element(click).triggerHandler('click');
      expect([page.text(), page.errors]).to.eql([text, []]);
    }

    behaves('in our spelling', {
      html,
      libs,
      filename: 'ours.ts',
      code: read('ours.ts'),
      options: { module: 'app', ...options },
      start: false,
      then: showsThePage,
    });

    if (!onNpm) return;
    it('gives the same page in theirs', async () => {
      const page = new Page({ html, libs });
      for (const script of scripts)
        page.window.eval(fs.readFileSync(path.join(ROOT, 'node_modules', script), 'utf8'));
      page.window.eval(bundleTheirs(read('theirs.js')));
      await showsThePage(page).finally(() => page.close());
    });
  });
}
