// What is bundled, and what is refused. Both writers share these rules, so each case runs in one.
import { expect } from 'chai';
import esbuild from 'esbuild';
import ngNext from 'ng-next-transform/esbuild';
import { createProject } from '../support/project.js';
import { failureOf } from '../toolchains/tools.js';
import { library, openPage } from './app.js';

const START = `angular.bootstrap(document.body, ['app'], { strictDi: true });`;
const APP = `angular.module('app', []);`;

async function build(files, bundleTemplates = true, more = {}) {
  const root = createProject(files);
  const { outputFiles, warnings } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: Object.keys(files).filter((name) => /^main\./.test(name)),
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [ngNext({ root, module: 'app', bundleTemplates })],
    ...more,
  });
  return { code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) };
}

async function run(files, options, html = '', libraries = []) {
  const { code, warnings } = await build(files, options);
  const page = openPage(html);
  [...libraries.map(library), code, START].forEach(page.run);
  return { ...page, code, warnings };
}

const naming = (url) => `${APP} use({ templateUrl: ${JSON.stringify(url)} }); function use() {}`;

describe('bundleTemplates finds', () => {
  const NAMINGS = {
    'a constant': `const BASE = 'views/'; use({ templateUrl: BASE + 'a.html' });`,
    'a template literal': 'const name = "a"; use({ templateUrl: `views/${name}.html` });',
    'a shorthand': `const templateUrl = 'views/a.html'; use({ templateUrl });`,
    'a function': `use({ templateUrl: (_, attrs) => attrs.url || 'views/a.html' });`,
    'an injected function': `use({ templateUrl: ['$attrs', function (a) { return a.b ? 'views/a.html' : a.templateUrl; }] });`,
    'a method': `use({ templateUrl() { return 'views/a.html'; } });`,
    'an assignment': `function Box() { this.templateUrl = 'views/a.html'; }`,
    'a static field': `class Box { static templateUrl = 'views/a.html'; }`,
    'a trusted URL': `use(($sce) => ({ templateUrl: $sce.trustAsResourceUrl('views/a.html') }));`,
    "a library's option": `use({ cellTemplate: 'views/a.html', rowTemplate: 'none.html' });`,
    'a request': `use(($templateRequest) => $templateRequest('views/a.html'));`,
    'inline markup': `use({ template: '<p title="' + window.a + '" data-ng-include=' + '"\\'views/a.html\\'">' });`,
    'joined markup': `use({ template: ['<ng-include', 'src="\\'views/a.html\\'">'].join(' ') });`,
  };
  for (const [title, code] of Object.entries(NAMINGS)) {
    it(`the URL of ${title}`, async () => {
      const page = await run({
        'main.js': `${APP} function use() {} ${code}`,
        'views/a.html': 'A',
      });
      expect([page.cached('views/a.html'), page.warnings]).to.eql(['A', []]);
    });
  }

  it('the URL of an enum', async () => {
    const main = `${APP} enum Views { A = './a.html' } angular.module('app').component('aCard', { templateUrl: Views.A });`;
    const page = await run({ 'main.ts': main, 'a.html': 'A' }, true, '<a-card></a-card>');
    expect(await page.text()).to.equal('A');
  });

  it('the templates of states, routes and modals', async () => {
    const main = `import { State } from 'ng-next';
      @State('home', { url: '', templateUrl: './home.html' }) class Home {}
      angular.module('app', ['ui.router', 'ngRoute', 'ui.bootstrap'])
        .config(($routeProvider) => $routeProvider.otherwise({ templateUrl: 'route.html' }))
        .run(($uibModal) => $uibModal.open({ templateUrl: './modal.html', animation: false }));`;
    const files = {
      'main.js': main,
      'home.html': 'home ',
      'route.html': 'route ',
      'modal.html': 'modal ',
    };
    const page = await run(files, true, '<ui-view></ui-view><ng-view></ng-view>', [
      '@uirouter/angularjs/release/angular-ui-router.min.js',
      'angular-route/angular-route.min.js',
      'angular-ui-bootstrap/dist/ui-bootstrap-tpls.js',
    ]);
    expect((await page.text()).split(' ').sort()).to.eql(['home', 'modal', 'route']);
  });

  it('what templates include, also in a circle and in an imported file', async () => {
    const files = {
      'main.js': `import page from './page.html'; ${naming('a.html')} use(page);`,
      'page.html': `<p ng-include="'g.html'"></p>`,
      'a.html': `<tr ng:include="::'b.html'"></tr><!-- <p ng-include="'gone.html'"> -->
        <p ng-include="wide ? 'c.html' : folder + 'gone.html'"></p><p ng-non-bindable><i ng-include="'gone.html'"></i></p>
        <script type="text/ng-template" id="inline.html"><p ng-messages-include="d.html"></p></script>
        <p ng-include="'inline.html'" uib-popover-template="'e.html'" typeahead-template-url="f.html"></p>`,
      'b.html': `<p ng-include="'a.html'"></p>`,
      ...Object.fromEntries([...'cdefg'].map((name) => [`${name}.html`, name])),
    };
    const page = openPage('');
    [(await build(files, true, { loader: { '.html': 'text' } })).code, START].forEach(page.run);
    for (const name of 'abcdefg')
      expect(page.cached(`${name}.html`), name).to.equal(files[`${name}.html`]);
  });

  it('a URL from a root, before any other file of that name', async () => {
    const files = { 'main.js': naming('/a.html'), 'web/a.html': 'web', 'old/a.html': 'old' };
    expect((await run(files, { roots: ['web'] })).cached('/a.html')).to.equal('web');
  });

  it('a URL from the page above its script, as check does', async () => {
    const files = {
      'main.js': `import './web/js/a.js';`,
      'web/js/a.js': naming('views/a.html'),
      'web/index.html': '<!doctype html>',
      'web/views/a.html': 'web',
      'old/views/a.html': 'old',
    };
    expect((await run(files)).cached('views/a.html')).to.equal('web');
  });

  it('the files of "include", by their paths from each root', async () => {
    const files = { 'main.js': APP, 'web/skins/a.html': 'A', 'web/skins/b.html': 'B' };
    const { cached } = await run(files, { roots: ['web'], include: ['web/skins', '!**/b.html'] });
    const urls = ['skins/a.html', '/skins/a.html', 'web/skins/a.html', 'skins/b.html'];
    expect(urls.map(cached)).to.eql(['A', 'A', 'A', undefined]);
  });
});

describe('bundleTemplates leaves alone', () => {
  const OTHERS = {
    'another server': ['https://example.com/a.html'],
    'a route of the server': ['/Home/Partial'],
    'a page that the server runs': ['page.cshtml', { 'page.cshtml': '@Model' }],
    'a URL in "external"': ['/admin/a.html', { 'admin/a.html': 'A' }, { external: ['admin/'] }],
    'a pattern in "external"': ['gone/a.tpl.html?v=1', {}, { external: ['**/*.tpl.html'] }],
    'an inline template': [
      'a.html',
      { 'index.html': '<script id=a.html type="text/ng-template">' },
    ],
    'what a script puts in the cache': ['a.html', { 'b.js': `cache.put("a.html", "A");` }],
  };
  for (const [title, [url, files, options]] of Object.entries(OTHERS)) {
    it(title, async () =>
      expect((await run({ 'main.js': naming(url), ...files }, options)).cached(url)).to.equal(
        undefined,
      ),
    );
  }

  it('the text of an option that may be no URL of the cache', async () => {
    const { code } = await build({ 'main.js': `use({ mailTemplate: './a.html' });`, 'a.html': '' });
    expect(code).to.include('mailTemplate: "./a.html"');
  });

  it("Angular's components", async () => {
    const main = `import { Component } from '@angular/core'; @Component({ templateUrl: './a.html' }) class A {}`;
    const { code } = await build({ 'main.ts': main, 'a.html': 'TEXT' }, true, {
      external: ['@angular/core'],
    });
    expect(code).to.include('"./a.html"').and.not.include('TEXT');
  });

  it('a script that is not strict, and needs no runtime', async () => {
    const page = await run({ 'main.js': `${naming('a.html')} implied = 010;`, 'a.html': 'A' });
    expect([page.window.implied, page.window.angular.$$ngNext]).to.eql([8, undefined]);
  });
});

describe('a bundled template', () => {
  const TEXT = `<p a='1' b="2">\`\${c}\` \\n </script><!-- é € \u2028 \0</p>\r\n`;
  const legacy = (...bytes) => Buffer.from(bytes);
  const ENCODED = {
    'UTF-8': [`${TEXT}😀`, `${TEXT}😀`],
    'UTF-8 with a mark': [`\uFEFF${TEXT}`, TEXT],
    'UTF-16': [Buffer.from(`\uFEFF${TEXT}`, 'utf16le'), TEXT],
    'big-endian UTF-16': [Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(), TEXT],
    'windows-1252': [legacy(0x80, 0xe9), '€é'],
    'the encoding that it names': [
      Buffer.from('<meta charset="windows-1251">\xe6', 'latin1'),
      '<meta charset="windows-1251">ж',
    ],
    'an empty file': ['', ''],
  };
  for (const [title, [content, text]] of Object.entries(ENCODED)) {
    it(`arrives unchanged from ${title}`, async () => {
      const page = await run({ 'main.js': naming('a.html'), 'a.html': content });
      expect(page.cached('a.html')).to.equal(text);
      expect(page.code).not.to.include('</script');
    });
  }

  it('answers to its relative URL too, and gives way to what the app puts there', async () => {
    const card = `angular.module('app').component('aCard', { templateUrl: './a.html' });`;
    const files = {
      'main.js': `${APP} require('./src/a.js');`,
      'src/a.js': card,
      'src/a.html': 'A',
    };
    expect((await run(files)).cached('./a.html')).to.equal('A');
    const own = `angular.module('app').run(($templateCache) => $templateCache.put('./a.html', 'own'));`;
    const page = await run(
      { ...files, 'main.js': files['main.js'] + own },
      true,
      '<a-card></a-card>',
    );
    expect(await page.text()).to.equal('own');
  });

  it('is there when CommonJS loads AngularJS and starts the app in one file', async () => {
    const main = `var angular = require('angular');
      angular.module('app', []).component('userCard', { templateUrl: 'a.html' }); ${START}`;
    const page = openPage(undefined, [(await build({ 'main.js': main, 'a.html': 'A' })).code]);
    expect(await page.text()).to.equal('A');
  });

  it('reaches an app that ran before any template was bundled', async () => {
    const { code } = await build({
      'main.js': `(function use() {})({ templateUrl: 'a.html' });`,
      'a.html': 'A',
    });
    const page = openPage('');
    [APP, START, code].forEach(page.run);
    expect(page.cached('a.html')).to.equal('A');
  });

  it('is refused at run time if two builds bring different files for its URL', async () => {
    const page = await run({ 'main.js': naming('a.html'), 'one/a.html': '1' });
    page.run((await build({ 'main.js': naming('a.html'), 'two/a.html': '2' })).code);
    expect(() => page.cached('a.html')).to.throw('may mean one/a.html or two/a.html');
  });
});

describe('bundleTemplates refuses', () => {
  const refusal = (...args) => failureOf(build(...args));

  it('a missing file, and names a likely one', async () =>
    expect(await refusal({ 'main.js': naming('views/lsit.html'), 'views/list.html': '' })).to.match(
      /template-missing.*Did you mean "views\/list.html"\?/,
    ));

  it('a missing include, at its place in the template', async () =>
    expect(
      await refusal({ 'main.js': naming('a.html'), 'a.html': `\n<p ng-include="'b.html'">` }),
    ).to.match(/a\.html: \(2:4\) \[ng-next:template-missing\][^]*> 2 \| <p ng-include/));

  it('a URL that fits two files', async () => {
    const files = { 'main.js': naming('a.html'), 'one/a.html': '1', 'two/a.html': '2' };
    for (const options of [true, { roots: ['one', 'two'] }])
      expect(await refusal(files, options)).to.match(
        /template-ambiguous.*one\/a.html or two\/a.html/,
      );
  });

  it('one relative include for two files, as the HTML cannot change', async () => {
    const files = { 'main.js': `${naming('one/a.html')} use({ templateUrl: 'two/a.html' });` };
    for (const name of ['one', 'two'])
      Object.assign(files, {
        [`${name}/a.html`]: `<p ng-include="'./b.html'">`,
        [`${name}/b.html`]: name,
      });
    expect(await refusal(files)).to.match(/template-ambiguous.*one\/b.html or two\/b.html/);
  });

  it('an encoding that it does not know', async () => {
    const content = Buffer.from('<meta charset="martian">\xe6', 'latin1');
    expect(await refusal({ 'main.js': naming('a.html'), 'a.html': content })).to.include(
      'template-unreadable',
    );
  });

  it('bad options', async () => {
    expect(() => ngNext({ bundleTemplates: 'yes' })).to.throw('option-value');
    expect(() => ngNext({ bundleTemplates: { root: ['a'] } })).to.throw('"bundleTemplates.roots"?');
    for (const options of [{ roots: ['gone'] }, { include: ['gone'] }])
      expect(await refusal({ 'main.js': APP }, options)).to.match(/template-option.*"gone"/);
  });

  it('no computed URL, but warns of it unless "include" is given', async () => {
    const files = {
      'main.js': `use((name) => [{ templateUrl: 'views/' + name + '.html' }, { templateUrl: name }]);`,
    };
    const { warnings } = await build(files);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('(1:31) [ng-next:template-computed]');
    const others = `import { A } from './urls.js';
      use((PATHS, asset, config) => [{ templateUrl: A }, { templateUrl: PATHS.home }, { templateUrl: asset('a') }, { templateUrl: config.templateUrl }]);`;
    expect(
      (await build({ 'main.js': others, 'urls.js': 'export const A = "a.html";' })).warnings,
    ).to.have.length(3);
    for (const options of [{ include: [] }, { external: ['views'] }])
      expect((await build(files, options)).warnings).to.eql([]);
  });
});
