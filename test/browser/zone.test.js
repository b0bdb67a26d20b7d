import fs from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'chai';
import { useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { createProject, page as html } from '../support/project.js';

const app = `
  import 'angular';
  import 'ng-next/zone';
  import { config, Controller, Init, Inject, NgZone } from 'ng-next';
  config.ZONE_JS = !location.search.includes('off');

  @Controller class Main {
    @Inject NgZone; @Inject $element; @Inject $scope;
    @Init start() {
      window.main = this;
      window.same = this.NgZone === NgZone && NgZone === window.NgZone;
      setTimeout(() => { this.timer = 'timer'; new Promise((done) => setTimeout(done, 20)).then(() => { this.promise = 'promise'; }); }, 20);
      this.$element[0].addEventListener('poke', () => { this.event = 'event'; });
      window.passes = 0;
      this.$scope.$watch(() => {
        window.passes++;
        if (location.search.includes('loop')) Promise.resolve().then(() => setTimeout(() => {}));
      });
    }
  }
  @Controller class Inner { constructor() { setTimeout(() => { this.text = 'inner'; }, 20); } }
  angular.module('app', []);
  if (!document.querySelector('[ng-app]')) angular.bootstrap(document.body, ['app'], { strictDi: true });`;
const body = `<p ng-controller="Main as m">{{m.timer}} {{m.promise}} {{m.event}} {{m.manual}}
  <i ng-if="m.event"><i ng-controller="Inner as i">{{i.text}}</i></i></p><script src="dist/main.js"></script>`;

describe('ng-next/zone', () => {
  const open = useBrowser();
  let folder;
  const text = (page) => page.locator('p').innerText();

  before(async () => {
    folder = createProject({
      '.babelrc': { presets: [['ng-next', { module: 'app' }]] },
      'main.ts': app,
      'manual.html': html(`<body>${body}`),
      'auto.html': html(`<body ng-app="app" ng-strict-di>${body}`),
    });
    await bundle(folder);
  });

  for (const file of ['manual.html', 'auto.html']) {
    it(`digests after timers, promises and events in ${file}`, async () => {
      const page = await open(folder, file);
      await page.getByText('timer promise').waitFor();
      await page.locator('p').dispatchEvent('poke');
      await page.getByText('timer promise event inner').waitFor();
      expect(await page.evaluate('same')).to.equal(true);
    });
  }

  it('digests after run, and not after runOutsideAngular', async () => {
    const page = await open(folder, 'manual.html');
    await page.getByText('timer promise').waitFor();
    await page.waitForTimeout(50);
    await page.evaluate(
      `NgZone.runOutsideAngular(() => setTimeout(() => { main.manual = 'manual'; }))`,
    );
    await page.waitForTimeout(100);
    expect(await text(page)).to.equal('timer promise');
    await page.evaluate('NgZone.run(() => {})');
    await page.getByText('manual').waitFor();
  });

  it('comes to rest though a watch function schedules work in every digest', async () => {
    const page = await open(folder, 'manual.html?loop');
    await page.getByText('timer promise').waitFor();
    await page.waitForTimeout(300);
    const passes = await page.evaluate('passes');
    await page.waitForTimeout(300);
    expect(await page.evaluate('passes')).to.equal(passes);
  });

  it('works from script tags', async () => {
    const { resolve } = createRequire(import.meta.url);
    const scripts = ['angular/angular.min.js', 'zone.js', 'ng-next/script/ng-next-zone.js'];
    const files = Object.fromEntries(
      scripts.map((name, index) => [`${index}.js`, fs.readFileSync(resolve(name))]),
    );
    const tags = Object.keys(files).map((name) => `<script src="${name}"></script>`);
    const start = `angular.module('app', []).run(($rootScope) => setTimeout(() => { $rootScope.text = 'later'; }, 20));`;
    const markup = html(`<body ng-app="app">{{text}}${tags.join('')}<script>${start}</script>`);
    await (
      await open(createProject({ ...files, 'index.html': markup }))
    )
      .getByText('later')
      .waitFor();
  });

  it('is off with ZONE_JS = false', async () => {
    const page = await open(folder, 'manual.html?off');
    await page.waitForFunction('main.promise');
    await page.waitForTimeout(50);
    expect(await text(page)).to.equal('');
  });
});
