import { expect } from 'chai';
import { pageWith } from '../contracts/support.js';
import { checkMarked } from '../support/marked-cases.js';
import { codesOf, provesFault } from '../support/faults.js';

const withRouter = (code) => `import '@uirouter/angularjs';
  angular.module('app', ['ui.router'])${code}\n;`;
const withStates = (states, code = '') =>
  withRouter(
    `.config(['$stateProvider', ($stateProvider) => { $stateProvider${states}\n}])${code}`,
  );
const withModal = (options) => `import 'angular-ui-bootstrap';
  angular.module('app', ['ui.bootstrap']).component('askBox', {})
    .run(['$uibModal', ($uibModal) => { $uibModal.open(${options}
  }]);`;

/** The files get findings of that code at their marks, and none once the text is replaced. */
function findsUntilMended(title, code, files, [old, next]) {
  it(title, () => {
    expect([...new Set(codesOf(files))]).to.deep.equal([code]);
    const mended = Object.entries(files).map(([name, text]) => [
      name,
      text.replace(/@(error|warning)/g, '').replaceAll(old, () => next),
    ]);
    expect(codesOf(Object.fromEntries(mended))).to.deep.equal([]);
  });
}

describe('a service under another name', () => {
  const component = (body) => ({
    'main.ts': `import { Component, Inject } from 'ng-next';
      angular.module('app', []);
      @Component('wall-clock', { module: 'app', template: '' })
      export class Clock { ${body}\n}`,
  });

  findsUntilMended(
    'leaks as a parameter',
    'listener-leak',
    pageWith(
      '',
      '',
      `['$rootScope', function (root) { root.$on('tick', () => {}); // @warning\n}]`,
    ),
    ['$rootScope', '$scope'],
  );

  findsUntilMended(
    'leaks as an injected field',
    'listener-leak',
    component(`@Inject('$rootScope') bus: any;
      $onInit() { this.bus.$on('tick', () => {}); } // @warning`),
    ['$rootScope', '$scope'],
  );

  findsUntilMended(
    'leaks as a parameter property',
    'interval-leak',
    component(`constructor(@Inject('$interval') private every: any) {}
      $onInit() { this.every(() => {}, 5); } // @warning`),
    ['$interval', '$timeout'],
  );

  findsUntilMended(
    'leaks through the list of a class',
    'interval-leak',
    component(`static $inject = ['$interval']; constructor(private every: any) {}
      $onInit() { this.every(() => {}, 5); } // @warning`),
    ['$interval', '$timeout'],
  );

  findsUntilMended(
    'goes to a missing state',
    'unknown-state',
    {
      'main.js': withStates(
        `.state('start', {})`,
        `.run(['$state', (nav) => nav.go('home')]) // @error`,
      ),
    },
    ['home', 'start'],
  );

  findsUntilMended(
    'goes to a missing state from markup',
    'unknown-state',
    {
      'main.js': withStates(`.state('start', {
        controller: ['$state', function ($state) { this.$state = $state; }], controllerAs: 'vm',
        template: '<a ng-click="vm.$state.go(\\'home\\')"></a>', // @error
      })`),
    },
    ['home', 'start'],
  );
});

describe('the options of modals and named views', () => {
  findsUntilMended(
    'are misspelt in a modal',
    'misspelt-option',
    { 'main.js': withModal(`{ templat: 'Sure?', size: 'lg' }); // @warning`) },
    ['templat', 'template'],
  );

  findsUntilMended(
    'are misspelt in a view',
    'misspelt-option',
    { 'main.js': withStates(`.state('home', { views: { main: { templat: 'Hi' } } }) // @warning`) },
    ['templat', 'template'],
  );

  findsUntilMended(
    'name a component that is gone',
    'unknown-component',
    { 'main.js': withModal(`{ component: 'confirmation' }); // @error`) },
    ['confirmation', 'ask-box'],
  );
});

describe('a word in an unrelated file', () => {
  for (const other of [
    `form.setValue('tariffs', 3);`,
    `analytics.register('tariffs', {});`,
    `export const labels = { tariffs: 'Shop tariffs' };`,
  ])
    it(`excuses no token: ${other}`, () => {
      const main = `angular.module('app', []).controller('Shop', ['tariffs', function (tariffs) {}]); // @error`;
      expect(codesOf({ 'main.js': main, 'other.js': other }, [])).to.deep.equal(['unknown-token']);
    });
});

describe('a conventional class that is not registered', () => {
  it('is explained where its token is missing', () => {
    const { diagnostics } = checkMarked({
      'ng-next.config.json': { module: 'app' },
      'main.js': `angular.module('app', []).run(['CartService', (cart) => {}]); // @error
        (function () { class CartService {} })(); // @warning`,
    });
    const finding = diagnostics.find(({ code }) => code === 'unknown-token');
    expect(JSON.stringify(finding)).to.include('it stands in a function or a block');
  });
});

describe('a service with a plain name that is not injected', () => {
  findsUntilMended(
    'is told from a global of the browser',
    'not-injected',
    {
      'main.js': `angular.module('app', []).factory('logger', () => ({})).factory('history', () => ({}))
        .run(function () { history.back(); logger.info('Hi'); }); // @warning`,
    },
    ['function ()', 'function (logger)'],
  );
});

describe('a name whose module the app does not require', () => {
  const files = (markup) => ({
    'widgets.js': `angular.module('widgets', [])
      .component('userCard', { template: 'Ann' }).filter('money', () => (sum) => sum + '$');`,
    'main.js': `angular.module('app', []).component('thePage', { template: '${markup}' }); // @error`,
    'index.html': '<html ng-app="app"><the-page></the-page></html>',
  });
  const common = {
    codes: ['module-not-loaded'],
    mend: [[`'app', []`, `'app', ['widgets']`]],
    html: '<the-page></the-page>',
  };

  it('is silent where another app has both modules', () => {
    const { 'main.js': main, ...others } = files('<user-card></user-card>');
    const admin = `angular.module('admin', ['app', 'widgets']);`;
    const shared = { 'main.js': main.replace('@error', ''), 'admin.js': admin };
    expect(codesOf({ ...others, ...shared })).to.deep.equal([]);
  });

  provesFault('a component', {
    ...common,
    files: files('<user-card></user-card>'),
    faulty: '',
    mended: 'Ann',
  });
  provesFault('a filter', {
    ...common,
    files: files('{{1 | money}}'),
    faulty: /moneyFilter/,
    mended: '1$',
  });
});

describe('a name that a script looks up', () => {
  const looksUp = (call) => ({
    'main.js': `angular.module('app', []).filter('kept', () => String).controller('kept', function () {})
      .run(($filter, $controller) => { $filter('date'); ${call}('removed'); }); // @error`,
  });

  it('may be missing where the error is caught', () => {
    const main = `angular.module('app', []).run(($filter) => { try { $filter('money'); } catch {} });`;
    expect(codesOf({ 'main.js': main })).to.deep.equal([]);
  });

  findsUntilMended('with $filter', 'unknown-filter', looksUp('$filter'), ['removed', 'kept']);
  findsUntilMended('with $controller', 'unknown-controller', looksUp('$controller'), [
    'removed',
    'kept',
  ]);
});

describe('a component that a state shows', () => {
  findsUntilMended(
    'lacks the controller that it requires',
    'required-controller',
    {
      'main.js': withStates(
        `.state('pane', { component: 'tabPane' }) // @error`,
        `.directive('tabSet', () => ({ controller() {} })).component('tabPane', { require: { set: '^tabSet' } })`,
      ),
      'index.html': '<html ng-app="app"><main id="frame"><ui-view></ui-view></main></html>',
    },
    ['id="frame"', 'tab-set'],
  );
});

describe('an attribute that starts as all modules do', () => {
  findsUntilMended(
    'is a directive that is gone',
    'unknown-attribute',
    {
      'main.js': `angular.module('acme', []).directive('acmeGrab', () => ({}))
        .component('acmePage', { template: '<input acme-focus>' }); // @error`,
    },
    ['acme-focus', 'acme-grab'],
  );
});

describe('a bundle that is not built yet', () => {
  const files = (tags, mark = '') => ({
    'app.js': `angular.module('app', ['app.widgets']); ${mark}\nangular.module('app.core', []);`,
    'index.html': `<html ng-app="app"><script src="static/bundle.js"></script>${tags}</html>`,
  });

  it('may create a module if the page loads the sources beside it', () => {
    expect(codesOf(files('<script src="app.js"></script>'), [])).not.to.include('unknown-module');
  });

  it('excuses nothing if it is made of the sources', () => {
    expect(codesOf(files('', '// @error'), [])).to.deep.equal(['unknown-module']);
  });
});
