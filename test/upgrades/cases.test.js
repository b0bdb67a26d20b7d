import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { withPreset } from '../support/compile.js';
import { codesOf, provesFault, readCase } from '../support/faults.js';
import { Page } from '../support/page.js';

const caseOf = (name) => readCase(`upgrades/${name}`);
const app = (code) => ({ 'main.js': `angular.module('app', [])${code};` });

describe('what a version removed', () => {
  provesFault('success() of $http', {
    ...caseOf('http-success-removed'),
    codes: ['removed-api'],
    mend: [['.success(', '.then(']],
    observe: (page) => {
      const tides = page.get('tides');
      page.get('$http').defaults.cache = page.get('$templateCache');
      page.get('$templateCache').put('/tides', 'high');
      page.apply(() => tides.bad(({ data }) => page.reports.push(data)));
      return page.reports;
    },
    faulty: /success is not a function/,
    mended: ['high'],
  });

  provesFault('the events of ui-router', {
    ...caseOf('state-events-removed'),
    codes: ['changed-api'],
    mend: [["$rootScope.$on('$stateChangeSuccess',", '$transitions.onSuccess({},']],
    libs: ['ui.router'],
    observe: async (page) => (await page.go('lobby'), [...page.get('visits')]),
    faulty: ['good'],
    mended: ['good', 'bad'],
  });
});

describe('a list that gives another service', () => {
  provesFault('is a warning', {
    ...caseOf('list-gives-other-service'),
    codes: ['other-service'],
    mend: [["'$location'", "'$state'"]],
    libs: ['ui.router'],
    observe: (page) => page.get('badNav').ready,
    faulty: 'undefined',
    mended: 'function',
  });

  it('is found among the services of the app, and in $inject', () => {
    const files =
      app(`.service('UserService', class {}).service('TeamService', class {}).run(start);
      start.$inject = ['TeamService']; // @warning
      function start(UserService) {}`);
    expect(codesOf(files)).to.eql(['other-service']);
  });

  it('leaves wrappers, plain words and shifted lists to others', () => {
    const files = app(`.factory('authHttp', ['$http', ($http) => $http]).value('config', {})
      .run(['authHttp', '$rootScope', '$log', '$q', ($http, $scope, config, promises) => {}])
      .run(['$q', '$log', ($log, $timeout) => {}]) // @error
    `);
    expect(codesOf(files)).to.eql(['annotation-order']);
  });
});

describe('a service that is not injected', () => {
  provesFault('is an error', {
    ...caseOf('service-not-injected'),
    codes: ['not-injected'],
    mend: [["['$log', function ($log)", "['$log', '$timeout', function ($log, $timeout)"]],
    observe: (page) => page.apply(() => page.get('badBell').ring(() => {})) ?? 'rung',
    faulty: /\$timeout is not defined/,
    mended: 'rung',
  });

  it("is found for locals, providers and the app's own services", () => {
    const files = app(`.service('UserService', class {}).factory('Teams', () => ({}))
      .config(() => $httpProvider.useApplyAsync(true)) // @error
      .controller('Home', class {
        show() { $scope.shown = true; } // @error
        load() { UserService.load(); } // @error
        list() { Teams.list(); } // @warning
      })`);
    expect(codesOf(files)).to.eql(Array(4).fill('not-injected'));
  });

  it('is no fault where something makes it a global', () => {
    const files = {
      ...app(`.factory('Chart', ['$window', ($window) => $window.Chart])
        .service('Notification', class {})
        .run(() => [$q.when(), $log.log(), $http(), $parse(), Chart.draw(), Notification.permission])
        .run(() => typeof $timeout === 'function' && $timeout(), $other.call())`),
      'globals.js':
        'var $q; window.$log = console; function keep(value) { $http = value; } class A {}',
      'index.html': '<script>var $parse = eval;</script>',
    };
    expect(codesOf(files)).to.eql([]);
  });
});

describe('a page without the runtime', () => {
  const { files, flags } = caseOf('page-lacks-runtime');
  const RUNTIME = '<script src="node_modules/ng-next/script/ng-next.js"></script>';
  const APP = '<script src="app.js"></script>';
  const withTags = (tags) => ({
    'app.js': files['app.js'].replace(/ \/\/ @error.*/, ''),
    'index.html': `<body ng-app="app">${tags}</body>`,
  });

  it('is an error, as its script throws', () => {
    expect(codesOf(files, flags)).to.eql(['runtime-not-loaded']);
    const { code } = withPreset(files['app.js'], {}, { filename: 'app.js' });
    const page = new Page({});
    const { window } = new JSDOM('', { runScripts: 'outside-only' });
    window.angular = page.angular;
    expect(() => window.eval(code)).to.throw(/ngNext is not defined/);
    page.window.eval(code);
    expect(page.bootstrap().has('Clock')).to.equal(true);
    page.close();
  });

  it('is an error if the runtime comes too late', () => {
    const late = { ...withTags(APP + RUNTIME), 'app.js': files['app.js'] };
    expect(codesOf(late, flags)).to.eql(['runtime-not-loaded']);
  });

  for (const [title, tags] of Object.entries({
    'the runtime': RUNTIME + APP,
    'a bundle that is not built': `<script src="build/vendor.js"></script>${APP}`,
    'tags that a server adds': `<%= scripts %>${APP}`,
    'a module, which a bundler gives the runtime': '<script type="module" src="app.js"></script>',
  }))
    it(`is not one with ${title}`, () => expect(codesOf(withTags(tags), flags)).to.eql([]));
});
