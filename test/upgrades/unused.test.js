import { expect } from 'chai';
import { checkJson } from '../support/cli.js';
import { observeApp } from '../support/faults.js';
import { createProject } from '../support/project.js';

const PAGE = '<html ng-app="app"><body><home-page></home-page></body></html>';

function check(files, ...flags) {
  const folder = createProject({ 'index.html': PAGE, ...files });
  const { diagnostics } = checkJson(folder, '.', ...flags);
  return {
    diagnostics,
    unused: diagnostics
      .flatMap(({ code, message }) => (code === 'unused' ? /"(.*?)"/.exec(message)[1] : []))
      .sort(),
    inDoubt: diagnostics
      .flatMap(({ message, tokens }) => (message.startsWith('The uses of') ? tokens : []))
      .map(({ token }) => token)
      .sort(),
  };
}

const unusedIn = (files, ...flags) => check(files, '--unused', ...flags).unused;

describe('--unused', () => {
  const LIVE = {
    'a.js': `angular.module('app', [])
      .component('homePage', { templateUrl: 'home.html', controller: 'HomeCtrl' })
      .controller('HomeCtrl', ['users', function (users) { this.name = users.first; }])
      .factory('users', ['names', (names) => ({ first: names[0] })])
      .constant('names', ['ada'])
      .filter('shout', () => (text) => text.toUpperCase())
      .directive('withMark', () => (scope, element) => element.append('!'));`,
    'home.html': `<p with-mark>{{ $ctrl.name | shout }}</p><p ng-include="'foot.html'" class="old-card"></p>
      <!-- <old-card></old-card> -->`,
    'foot.html': 'End',
  };
  const DEAD = {
    'old.js': `// Nothing has used oldApi or "OldCtrl" for years.
      angular.module('app')
        .component('oldCard', { templateUrl: 'old/card.html', controller: OldCard })
        .service('oldApi', OldApi)
        .value('oldLimit', 3)
        .controller('OldCtrl', function ($injector) { $injector.get('oldCycle'); })
        .factory('oldCycle', ($controller) => () => $controller('OldCtrl'))
        .filter('oldMoney', () => String)
        .directive('oldFocus', () => ({ restrict: 'A', link() {} }));
      OldCard.$inject = ['oldApi', 'users'];
      function OldCard(oldApi, users) {}
      OldApi.$inject = ['oldLimit'];
      function OldApi(oldLimit) {}`,
    'old/card.html': `<p old-focus>{{ 1 | oldMoney }}</p><p ng-include="'old/foot.html'"></p>`,
    'old/foot.html': 'Old end',
  };

  it('names all that nothing reaches, without which the app does the same', async () => {
    const { unused, diagnostics } = check({ ...LIVE, ...DEAD }, '--unused');
    expect(unused).to.eql(
      'OldCtrl old/card.html old/foot.html oldApi oldCard oldCycle oldFocus oldLimit oldMoney'.split(
        ' ',
      ),
    );
    expect(diagnostics.map(({ severity }) => severity)).to.eql(unused.map(() => 'warning'));
    expect(
      diagnostics.find(({ message }) => message.includes('service "oldApi"')).message,
    ).to.match(/only used by unused code: "oldCard"/);
    for (const files of [{ ...LIVE, ...DEAD }, LIVE])
      expect(await observeApp(files, { html: '<home-page></home-page>' })).to.eql({
        seen: 'ADA!End',
        errors: '',
      });
    expect(check(LIVE, '--unused').diagnostics).to.eql([]);
  });

  it('is off unless the flag or the config asks for it', () => {
    expect(check({ ...LIVE, ...DEAD }, '--templates').unused).to.eql([]);
    const config = { 'ng-next.config.json': { check: { unused: true } } };
    expect(check({ ...LIVE, ...DEAD, ...config }).unused).to.have.lengthOf(9);
  });

  it('follows modules, classes and imported templates', () => {
    const files = {
      'main.ts': `import angular from 'angular';
        import './home';
        import './spare';
        import Base from './base';
        import Lone from './lone';
        import { card } from './card';
        angular.module('app').service('base', Base).service('lone', Lone).component('oldCard', card);`,
      'home.ts': `import angular from 'angular';
        import { Component } from 'ng-next';
        import Parent from './base';
        import { CartService } from './cart';
        import './cart';
        angular.module('app', []);
        @Component({ module: 'app', template: '' })
        export class HomePage extends Parent { constructor(cart: CartService) { super(); } }`,
      'cart.ts': `import { Service } from 'ng-next';\n@Service({ module: 'app' }) export class CartService {}`,
      'spare.ts': `import { Service } from 'ng-next';\n@Service({ module: 'app' }) export class SpareService {}`,
      'base.ts': 'export default class Base {}',
      'lone.ts': 'export default class Lone {}',
      'card.ts': "import template from './card.html';\nexport const card = { template };",
      'card.html': '<p>Card</p>',
    };
    expect(unusedIn(files)).to.eql(['SpareService', 'card.html', 'lone', 'oldCard']);
  });

  const SPARE = {
    'a.js': `angular.module('app', []).component('homePage', { template: '' })
      .service('mailApi', class {}).controller('MailCtrl', class {})
      .filter('mailDate', () => String).directive('mailBox', () => ({}));`,
    'views/mail.html': '<p>Mail</p>',
  };
  const ALL = ['MailCtrl', 'mailApi', 'mailBox', 'mailDate', 'views/mail.html'];
  const IN_MARKUP = ALL.filter((name) => name !== 'mailApi');
  const run = (body) => ({
    'b.js': `angular.module('app').run(($injector, $controller, $filter, $compile, $http, $templateRequest, $rootScope) => { const { kind } = $rootScope; ${body} });`,
  });
  const keeps = (files, ...flags) => {
    const { unused, inDoubt } = check({ ...SPARE, ...files }, '--unused', ...flags);
    return { kept: ALL.filter((name) => !unused.includes(name)), inDoubt };
  };

  it('names each kind', () => expect(unusedIn(SPARE)).to.eql(ALL));

  for (const [title, files, kept, flags = []] of [
    [
      'a test',
      { 'a.spec.js': "inject((_mailApi_, mailDateFilter, $compile) => $compile('<mail-box>'));" },
      ['mailApi', 'mailBox', 'mailDate'],
    ],
    [
      "a server's template",
      { 'views/page.pug': 'div(ng-controller="MailCtrl" mail-box)\n  include mail' },
      ['MailCtrl', 'mailBox', 'views/mail.html'],
    ],
    [
      'a table of data',
      { 'widgets.json': { widgets: [{ tag: 'mail-box', url: 'views/mail.html' }] } },
      ['mailBox', 'views/mail.html'],
    ],
    [
      'an option in a string',
      run("$rootScope.grid = { cellFilter: 'mailDate:1', loader: 'mailApi' };"),
      ['mailApi', 'mailDate'],
    ],
    [
      'markup that is compiled by hand',
      run("$compile(angular.element('<p data-mail-box></p>'))($rootScope);"),
      ['mailBox'],
    ],
    [
      'a library that asks for it',
      { 'lib.js': "angular.module('lib', []).run(['mailApi', (api) => {}]);" },
      ['mailApi'],
      ['--lib=lib.js'],
    ],
    ['--allow', {}, ['MailCtrl', 'views/mail.html'], ['--allow=Mail*,views/*']],
    [
      'a comment that silences it',
      { 'views/mail.html': '<!-- ng-next-ignore unused -->\n<p>Mail</p>' },
      ['views/mail.html'],
    ],
  ])
    it(`counts ${title} as a use`, () =>
      expect(keeps(files, ...flags)).to.eql({ kept, inDoubt: [] }));

  for (const [title, files, kept] of [
    ['a computed token', run('$injector.get(kind);'), ['mailApi']],
    ['a token that is computed in part', run("$injector.get(kind + 'Store');"), []],
    ['a computed controller', run('$controller(`${kind}Ctrl`);'), ['MailCtrl']],
    ['a computed filter', run('$filter(kind);'), ['mailDate']],
    ['a computed tag', run("$compile('<mail-' + kind + '>');"), ['mailBox']],
    ['a computed URL', run('$templateRequest(kind);'), ['views/mail.html']],
    [
      'a URL that is computed in part',
      run("$http.get('views/' + kind + '.html');"),
      ['views/mail.html'],
    ],
    [
      'a computed include',
      { 'index.html': PAGE.replace('<body>', '<body ng-include="page.url">') },
      ['views/mail.html'],
    ],
    ['markup from a server', run("$http.get('/').then(({ data }) => $compile(data));"), IN_MARKUP],
    [
      'a template of the server',
      { 'index.html': PAGE.replace('<body>', `<body ng-include="'/render/menu'">`) },
      IN_MARKUP,
    ],
    ['a script from a server', run('$rootScope.$ocLazyLoad.load(kind);'), ALL],
    ['an unread module', { 'b.js': "angular.module('app').requires.push('legacy.billing');" }, ALL],
  ])
    it(`says that it cannot tell with ${title}`, () =>
      expect(keeps(files)).to.eql({ kept, inDoubt: kept }));

  it('is in no doubt from code that is unused itself', () => {
    const files = {
      ...SPARE,
      'b.js': "angular.module('app').factory('any', ($injector) => (name) => $injector.get(name));",
    };
    expect(unusedIn(files)).to.include.members(['any', 'mailApi']);
  });

  it('leaves the markup of a page that is out of sight alone', () => {
    const files = { 'index.html': '', 'b.js': "angular.bootstrap(document, ['app']);" };
    expect(keeps(files).kept).to.eql(IN_MARKUP);
  });

  it("leaves a library's surface alone", () => {
    expect(keeps({ 'index.html': '' }).kept).to.eql(ALL);
    expect(keeps({ 'index.html': '', 'demo/index.html': PAGE }).kept).to.eql(ALL);
    expect(keeps({ 'package.json': { peerDependencies: { angular: '*' } } }).kept).to.eql(ALL);
    const shared = { 'b.js': "angular.module('shared', []).value('colours', []);" };
    expect(unusedIn({ ...SPARE, ...shared })).to.eql(ALL);
  });

  it('leaves alone what AngularJS or a library uses by itself', () => {
    const files = {
      'a.js': `angular.module('app', ['ui.bootstrap']).factory('$exceptionHandler', () => () => {})
        .filter('date', () => String).directive('ngClick', () => ({})).directive('form', () => ({}))
        .constant('uibPagerConfig', {}).factory('stamp', () => ({}))
        .config(($httpProvider) => $httpProvider.interceptors.push('stamp'));`,
      'uib/template/modal/window.html': '<div></div>',
    };
    expect(unusedIn(files)).to.eql([]);
  });
});
