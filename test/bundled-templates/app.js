import fs from 'node:fs';
import { createRequire } from 'node:module';
import { JSDOM, VirtualConsole } from 'jsdom';

const require = createRequire(import.meta.url);
export const library = (name) => fs.readFileSync(require.resolve(name), 'utf8');

/** Each way to name a template adds one word to `TEXT`. */
export const APP = {
  'main.ts': `import angular from 'angular';
    import './src/app';
    import './src/left/card';
    import './src/right/card';
    import './src/old.js';
    angular.bootstrap(document.body, ['app'], { strictDi: true });`,
  'src/app.ts': `import angular from 'angular';
    angular.module('app', []).component('userCard', { templateUrl: 'src/page.html' });`,
  'src/page.html': `page <left-card></left-card> <right-card></right-card> <old-card></old-card>
    <p ng-include="'parts/footer.html'"></p> <p ng-include="'src/skins/' + 'dark.html'"></p>`,
  'src/left/card.ts': `import { Component } from 'ng-next';
    @Component('left-card', { templateUrl: './view.html' })
    export class LeftCard {}`,
  'src/left/view.html': 'left',
  'src/right/card.ts': `import { Component, View } from 'ng-next';
    @Component('right-card') @View('./view.html')
    export class RightCard {}`,
  'src/right/view.html': 'right',
  'src/old.js': `angular.module('app').directive('oldCard', function () {
      return { templateUrl: '/static/old.html?v=2' };
    });`,
  'src/old.html': 'old',
  'src/parts/footer.html': 'footer',
  'src/skins/dark.html': 'dark',
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      experimentalDecorators: true,
      target: 'es2020',
      module: 'esnext',
      moduleResolution: 'bundler',
      sourceMap: true,
      skipLibCheck: true,
      types: [],
    },
  },
};

export const OPTIONS = { module: 'app', bundleTemplates: { include: ['src/skins/*.html'] } };
export const TEXT = 'page left right old footer dark';

/** A page with AngularJS, in which any request or error fails the test. */
export function openPage(
  html = '<user-card></user-card>',
  scripts = [library('angular/angular.min.js')],
) {
  const errors = [];
  const virtualConsole = new VirtualConsole()
    .on('error', (error) => errors.push(error?.message ?? error))
    .on('jsdomError', (error) => errors.push(error.message));
  const { window } = new JSDOM(`<body>${html}</body>`, {
    runScripts: 'outside-only',
    url: 'http://localhost/',
    virtualConsole,
  });
  window.XMLHttpRequest.prototype.open = (_, url) => {
    throw new Error(`A request for ${url}`);
  };
  const run = (code) => window.eval(code);
  scripts.forEach(run);
  return {
    window,
    run,
    cached: (url) =>
      window.angular.element(window.document.body).injector().get('$templateCache').get(url),
    async text() {
      for (let turn = 0; turn < 10; turn++) await new Promise((resolve) => setTimeout(resolve, 1));
      if (errors.length > 0) throw new Error(errors.join('\n'));
      return window.document.body.textContent.replace(/\s+/g, ' ').trim();
    },
  };
}

export function textOf(code, html) {
  const page = openPage(html);
  page.run(code);
  return page.text();
}
