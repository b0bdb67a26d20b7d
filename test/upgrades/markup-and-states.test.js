import { expect } from 'chai';
import { codesOf, observeApp, provesFault } from '../support/faults.js';
import { IS_ANGULAR_1_6 } from '../support/page.js';
import { twinsOf } from './examples.js';

const mendOf = (text) => [twinsOf(text)];
const markOf = (code) => (code === 'removed-api' ? '@error' : '@warning');

function provesMarkup(markup, { code = 'removed-api', libs = [], more = '', ...rest }) {
  const [old] = twinsOf(markup);
  provesFault(old, {
    files: {
      'main.js': `angular.module('app', ${JSON.stringify(libs)})${more}
        .component('myView', { templateUrl: 'view.html', controller: ['$sce', function ($sce) {
          this.url = 'a'; this.html = $sce.trustAsHtml('bold'); this.errors = { short: true };
        }] });`,
      'view.html': `${old} <!-- ${markOf(code)} -->`,
      'messages.html': '<p ng-message="short">Short</p>',
    },
    codes: [code],
    mend: mendOf(markup),
    html: '<my-view></my-view>',
    libs,
    ...rest,
  });
}

describe('what AngularJS changed in markup', () => {
  provesMarkup('<p ng-bind-html⟨-unsafe|⟩="$ctrl.html"></p>', { faulty: '', mended: 'bold' });
  provesMarkup(`<input type="checkbox" ng-model="$ctrl.url" ng-true-value="⟨$id|'$id'⟩">`, {
    faulty: /constexpr/,
    mended: '',
  });
  provesMarkup(
    '<div ng-messages="$ctrl.errors"⟨|><i⟩ ng-messages-include="messages.html">⟨|</i>⟩</div>',
    {
      libs: ['ngMessages'],
      observe: (page) => page.element('my-view')[0].querySelectorAll('div > p').length,
      faulty: 0,
      mended: 1,
    },
  );
  provesMarkup('<select ng-options="one for one in [1]"⟨| ng-model="$ctrl.url"⟩></select>', {
    faulty: /ctreq/,
    mended: '1',
  });
  for (const element of IS_ANGULAR_1_6 ? ['link'] : ['link', 'base'])
    provesMarkup(`<${element} href="{{$ctrl.url⟨}}/b| + '/b'}}⟩">`, {
      faulty: /noconcat/,
      mended: '',
    });
  provesMarkup('<a href="#⟨|!⟩/home"></a><ng-view></ng-view>', {
    code: 'changed-api',
    libs: ['ngRoute'],
    more: ".config(($routeProvider) => $routeProvider.when('/home', { template: 'Home' }))",
    observe: async (page) => {
      page.window.location.hash = page.element('a').attr('href');
      await page.settle();
      return page.text();
    },
    faulty: '',
    mended: 'Home',
  });
});

const stateFiles = (name, options, mark) => ({
  'main.js': `import '@uirouter/angularjs';
    angular.module('app', ['ui.router']).config(($stateProvider) => {
      $stateProvider.state('top', { template: '<ui-view></ui-view>' })
        .state('${name}', ${options}); // ${mark}
    });`,
});

const visiting = (state) => ({
  html: '<ui-view></ui-view>',
  libs: ['ui.router'],
  observe: async (page) => (await page.go(state), page.text()),
});

describe('what ui-router changed', () => {
  const VIEWS =
    "{ views: { '': { template: '{{$resolve.a}}'⟨| } }⟩, resolve: { a: () => 1 }⟨ } }|⟩ }";
  provesFault('a resolve inside a view', {
    files: stateFiles('child', twinsOf(VIEWS)[0], '@warning'),
    codes: ['changed-api'],
    mend: mendOf(VIEWS),
    ...visiting('child'),
    faulty: '',
    mended: '1',
  });

  provesFault('notify: false', {
    files: {
      'main.js': `import '@uirouter/angularjs';
        angular.module('app', ['ui.router']).value('starts', [])
          .config(($stateProvider) => $stateProvider.state('list', {
            url: '/?page', params: { page: { dynamic: false } }, template: '', onEnter: (starts) => void starts.push(1),
          }))
          .factory('turn', ($state) => () => $state.go('.', { page: 2 }, { notify: false })); // @warning`,
    },
    codes: ['changed-api'],
    mend: [
      [', { notify: false }', ''],
      ['dynamic: false', 'dynamic: true'],
    ],
    libs: ['ui.router'],
    observe: async (page) => {
      await page.go('list');
      await Promise.all([page.get('turn')(), page.settle()]);
      return page.get('starts').length;
    },
    faulty: 2,
    mended: 1,
  });

  for (const [name, options, thrown] of [
    ['top.child', "{ ⟨parent: 'top', |⟩template: 'Child' }", /should not have a '.'/],
    ['child', "{ ⟨template: '', |⟩views: { '': { template: 'Child' } } }", /cannot also have/],
  ])
    it(`${twinsOf(options)[0]} stops the app`, async () => {
      const [old, next] = twinsOf(options);
      const [faulty, mended] = [stateFiles(name, old, '@error'), stateFiles(name, next, '')];
      expect([codesOf(faulty), codesOf(mended)]).to.eql([['removed-api'], []]);
      const failure = await observeApp(faulty, visiting(name)).catch(({ message }) => message);
      expect(failure).to.match(thrown);
      expect(await observeApp(mended, visiting(name))).to.eql({ seen: 'Child', errors: '' });
    });
});
