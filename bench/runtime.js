import fs from 'node:fs';
import { createRequire } from 'node:module';
import esbuild from 'esbuild';
import { launchBrowser } from '../test/support/browser.js';
import { race } from './measure.js';
import { compile } from './size.js';
import { times } from './workloads.js';

const PAIRS = 500;
const COMPONENTS = 10_000;
const angular = fs.readFileSync(
  createRequire(import.meta.url).resolve('angular/angular.min.js'),
  'utf8',
);

const service = (n) => `class S${n}Service { constructor($q) { this.$q = $q; } }`;
const component = (n, members = '') =>
  `class C${n}Component { ${members} constructor(S${n}Service) { this.service = S${n}Service; } }`;
const template = `'{{$ctrl.n}}'`;
const all = (make) => times(PAIRS, make).join('\n');

/** One app of 500 services and 500 components, written four ways. */
const APPS = {
  'by hand': `const app = angular.module('app', []);
    ${all(
      (
        n,
      ) => `${service(n)} ${component(n)} S${n}Service.$inject = ['$q']; C${n}Component.$inject = ['S${n}Service'];
      app.service('S${n}Service', S${n}Service).component('c${n}', { controller: C${n}Component, template: ${template}, bindings: { n: '<' } });`,
    )}`,
  decorators:
    compile(`import { Bind, Component, Service } from 'ng-next'; angular.module('app', []);
    ${all((n) => `@Service ${service(n)} @Component({ template: ${template} }) ${component(n, '@Bind n;')}`)}`),
  conventions: compile(
    `angular.module('app', []); ${all((n) => service(n) + component(n, `static template = ${template}; static bindings = { n: '<' };`))}`,
  ),
  'angular-ts-decorators': `import { Component, Injectable, Input, NgModule } from 'angular-ts-decorators';
    ${all(
      (
        n,
      ) => `${service(n)} ${component(n)} S${n}Service.$inject = ['$q']; C${n}Component.$inject = ['S${n}Service'];
      Injectable('S${n}Service')(S${n}Service); Input()(C${n}Component.prototype, 'n'); Component({ selector: 'c${n}', template: ${template} })(C${n}Component);`,
    )}
    NgModule({ id: 'app', providers: [${times(PAIRS, (n) => `S${n}Service`)}], declarations: [${times(PAIRS, (n) => `C${n}Component`)}] })(class {});`,
};

const globalAngular = {
  name: 'global-angular',
  setup(build) {
    build.onResolve({ filter: /^angular$/ }, () => ({ path: 'angular', namespace: 'global' }));
    build.onLoad({ filter: /./, namespace: 'global' }, () => ({
      contents: 'module.exports = window.angular;',
    }));
  },
};

async function bundle(contents) {
  const options = {
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
  };
  return (await esbuild.build({ ...options, plugins: [globalAngular] })).outputFiles[0].text;
}

/** Runs in the page. Bootstrap counts from the app's first line until each class has been built once. */
function measureInPage({ code, count, task }) {
  const { angular, document } = globalThis;
  let start = performance.now();
  (0, eval)(code);
  const injector = angular.bootstrap(document.body, ['app'], { strictDi: true });
  if (task === 'create') {
    const scope = injector.get('$rootScope');
    const link = injector.get('$compile')('<c0 n="1"></c0>');
    start = performance.now();
    scope.$apply(() => {
      for (let made = 0; made < count; made++) link(scope, () => {});
    });
  }
  return { time: performance.now() - start, text: document.body.textContent };
}

export default async function runtime() {
  const browser = await launchBrowser();
  const codes = await Promise.all(
    Object.entries(APPS).map(async ([name, source]) => [name, await bundle(source)]),
  );
  const contender = (code, task) => async () => {
    const page = await browser.newPage();
    await page.setContent(`<body>${times(PAIRS, (n) => `<c${n} n="1"></c${n}>`).join('')}</body>`);
    await page.addScriptTag({ content: angular });
    const { time, text } = await page.evaluate(measureInPage, { code, count: COMPONENTS, task });
    await page.close();
    if (text !== '1'.repeat(PAIRS)) throw new Error('The app did not render.');
    return time;
  };
  const rows = {};
  for (const [title, task] of [
    ['bootstrap 1,000 classes', 'boot'],
    ['create 10,000 components', 'create'],
  ]) {
    rows[title] = await race(
      Object.fromEntries(codes.map(([name, code]) => [name, contender(code, task)])),
      21,
    );
  }
  await browser.close();
  console.table(rows);
}
