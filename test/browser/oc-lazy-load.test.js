import { expect } from 'chai';
import { useBrowser } from '../support/browser.js';
import { page as html } from '../support/project.js';
import { projectWithScripts } from '../support/scripts.js';

/** The blocks come first, so that only the phases of a module can put things in order. */
const classes = (name, options) => `
  @Run(${options}) class Announce { constructor($rootScope) { report('run'); $rootScope.$broadcast('${name}'); } }
  @Run(${options}) class Second { constructor() { report('second run'); } }
  @Config(${options}) class Setup { constructor(${name}MailProvider) { report('config'); ${name}MailProvider.host = 'post'; } }
  @Config(${options}) class More { constructor() { report('second config'); } }
  @Provider('${name}Mail', ${options}) class Mail { constructor() { report('provider'); } $get() { return this.host; } }
  @Service('${name}Ear', ${options}) class Ear { @Init start() { report('init'); } @On('${name}') hear() { report('heard'); } }
  @Component('${name}-page', { ...${options}, template: '{{$ctrl.text}}' })
  class View { @Inject ${name}Mail; @Init show() { this.text = '${name} ' + this.${name}Mail; } }
  @State('${name}', { ...${options}, template: '<${name}-page></${name}-page>' }) class Page {}`;
const EVENTS = ['provider', 'config', 'second config', 'init', 'run', 'heard', 'second run'];

const CHUNKS = {
  first: `angular.module('first', []); ${classes('first', `{ module: 'first' }`)}`,
  last: `${classes('last', `{ module: 'last' }`)} angular.module('last', []);`,
  joins: classes('joins', '{}'),
  listed: `${classes('listed', '{}')}
    @NgModule({ name: 'listed', declarations: [Mail, Ear, View, Page], configs: [Setup, More], run: [Announce, Second] }) class Listed {}`,
};
const TITLES = {
  first: 'a module that is created before its classes',
  last: 'a module that is created after its classes',
  joins: 'classes of the running module',
  listed: 'an @NgModule',
};

const main = (more) => `
  import './libraries';
  ${more}
  angular.module('app', ['oc.lazyLoad', 'ui.router']).config(($stateProvider) => {
    for (const name of ${JSON.stringify(Object.keys(CHUNKS))}) {
      const lazyLoad = (transition) => transition.injector().get('$ocLazyLoad').load('dist/' + name + '.js');
      $stateProvider.state({ name: name + '.**', lazyLoad });
    }
  });
  window.injector = angular.bootstrap(document.body, ['app'], { strictDi: true });`;
const MAINS = {
  classes: main(
    `@Service class Early { @Init start() {} } @Run class Begin {} @Config class Prepare {}`,
  ),
  plain: main(''),
};

describe('ocLazyLoad', () => {
  const open = useBrowser();
  let folder;

  before(async () => {
    const sources = { ...CHUNKS, ...MAINS };
    const files = {
      'libraries.js': `import 'angular'; import '@uirouter/angularjs'; import 'oclazyload';
        window.reports = []; window.report = (event) => void reports.push(event);`,
    };
    for (const [name, code] of Object.entries(sources)) files[`${name}.ts`] = code;
    for (const name of Object.keys(MAINS))
      files[`${name}.html`] = html(
        `<body><ui-view></ui-view><script src="dist/${name}.js"></script>`,
      );
    folder = await projectWithScripts(
      files,
      Object.keys(sources).map((name) => `${name}.ts`),
    );
  });

  async function visit(page, name) {
    await page.evaluate(`void injector.get('$state').go('${name}')`);
    await page
      .getByText(`${name} post`)
      .waitFor()
      .catch(() => {});
    expect(await page.evaluate('reports.splice(0)')).to.eql(EVENTS);
    expect(await page.locator('body').innerText()).to.equal(`${name} post`);
  }

  for (const [name, title] of Object.entries(TITLES)) {
    it(`loads ${title} into an app that had no class yet`, async () => {
      await visit(await open(folder, 'plain.html'), name);
    });
  }

  it('loads one file after another into an app with classes, and starts each once', async () => {
    const page = await open(folder, 'classes.html');
    for (const name of Object.keys(CHUNKS)) await visit(page, name);
    await page.evaluate(
      `injector.get('$ocLazyLoad').load(['first', 'last', 'listed'].map((name) => ({ name }))).then(() => {})`,
    );
    expect(await page.evaluate('reports')).to.eql([]);
  });
});
