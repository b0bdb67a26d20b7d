import { expect } from 'chai';
import { Project } from '../../packages/ng-next-project/lib/index.js';
import { checkJson, ngNext } from '../support/cli.js';
import { expectMarkedFindings } from '../support/marked-cases.js';
import { createProject } from '../support/project.js';

const on = (version, more = {}) => ({
  'package.json': { dependencies: { angular: version, ...more } },
});
const run = (body, requires = '') => ({
  'main.js': `angular.module('app', [${requires}]).run(function ($http, $rootScope, $animate) {\n${body}\n});`,
});

function codesOf(files, ...flags) {
  const { diagnostics } = checkJson(createProject(files, { bare: true }), '.', ...flags);
  expectMarkedFindings(files, diagnostics);
  return diagnostics.map(({ code }) => code);
}

describe('the version that counts', () => {
  const OLD = "$http.get('/').success(angular.noop);";

  it('is the installed one', () => {
    expect(codesOf({ ...on('1.5.11'), ...run(OLD) })).to.eql([]);
    expect(codesOf({ ...on('1.6.0'), ...run(`${OLD} // @error`) })).to.eql(['removed-api']);
  });

  it('is that of --angular, or of the config', () => {
    const files = { ...on('1.5.11'), ...run(`${OLD} // @error\nangular.lowercase('A');`) };
    expect(codesOf(files, '--angular', '1.6')).to.eql(['removed-api']);
    expect(codesOf({ ...files, 'ng-next.config.json': { check: { angular: '1.6.10' } } })).to.eql([
      'removed-api',
    ]);
  });

  it('is not guessed, and the check says so', () => {
    expect(codesOf(run(OLD))).to.eql(['cannot-tell']);
    expect(codesOf({ ...on('^1.5.0'), ...run(OLD) })).to.eql(['cannot-tell']);
    expect(codesOf({ ...on('1.8.3'), ...run("$('p').size();") })).to.eql([]);
  });

  it('has to be one of AngularJS', () => {
    for (const version of ['2', '1.9', '17.0.0', 'latest', '1']) {
      const { status, stderr } = ngNext(createProject(run('')), 'check', `--angular=${version}`);
      expect([status, stderr]).to.satisfy(
        () => status === 2 && stderr.includes('from "1.2" to "1.8"'),
      );
    }
  });

  it('is that of an official module, where it has its own', () => {
    const store = (mark) => ({
      'main.js': `angular.module('app', ['ngCookies']).run(($cookieStore) => {}); ${mark}`,
    });
    expect(codesOf({ ...on('1.8.3'), ...store('// @error') })).to.eql(['removed-api']);
    expect(codesOf({ ...on('1.8.3', { 'angular-cookies': '1.6.10' }), ...store('') })).to.eql([]);
  });

  it('undoes a change that a later one undid', () => {
    const view = (mark) => ({
      ...run(''),
      'a.html': `<p ng-click="$id.toString.call(this)"></p> ${mark}`,
    });
    expect(codesOf({ ...on('1.5.11'), ...view('<!-- @error -->') }, '--templates')).to.eql([
      'removed-api',
    ]);
    expect(codesOf({ ...on('1.6.0'), ...view('') }, '--templates')).to.eql([]);
  });
});

describe('what only may differ', () => {
  const filesWith = (mark) => ({
    ...run(
      [
        '$animate.enter(a, b);',
        '$animate.cancel(a);',
        'angular.element(a).removeData();',
        "$rootScope.$watchGroup(['a'], (now, before) => {});",
        "attrs.$set('href', a);",
      ]
        .map((line) => `${line} // ${mark}`)
        .join('\n'),
    ),
    'a.html': [
      '<p ng-repeat="(key, value) in {}"></p>',
      '<select><option value="1"></option></select>',
      '<input type="radio" ng-model="a.b" value="true">',
      '<input type="range" ng-model="a.b">',
      '<input type="number" ng-model="a.b" step="5">',
      `<input ng-model="a.b" ng-model-options="{ updateOn: 'default blur', debounce: { default: 9 } }">`,
    ]
      .map((line) => `${line} <!-- ${mark} -->`)
      .join('\n'),
  });

  it('is shown on the way to a version', () => {
    const codes = codesOf(
      { ...on('1.2.32'), ...filesWith('@warning') },
      '--templates',
      '--angular=1.8',
    );
    expect(codes).to.eql(Array(11).fill('review-on-upgrade'));
  });

  it('is not shown before or after', () => {
    expect(codesOf({ ...on('1.2.32'), ...filesWith('') }, '--templates')).to.eql([]);
    expect(codesOf({ ...on('1.8.3'), ...filesWith('') }, '--templates', '--angular=1.8')).to.eql(
      [],
    );
  });
});

describe('the object of a removed member', () => {
  it('is followed through services, fields, variables and tokens', () => {
    const files = {
      ...on('1.8.3', { jquery: '3.7.1' }),
      'users.ts': `export class Users {
          static $inject = ['$http'];
          constructor(private http) {}
          list() { return this.http.get('/users'); }
          names() { return this.list().then((reply) => reply.data); }
          save() { this.http.put('/users').success(() => {}); } // @error
        }`,
      'main.ts': `import { Users } from './users';
        angular.module('app', ['ngCookies']).service('Users', Users)
          .factory('teams', ['$http', (request) => ({ list: () => request({}) })])
          .directive('size', () => (scope, element) => element.find('p').size()) // @error
          .run((Users, teams, $http, $cookies, $log) => {
            Users.list().success(() => {}); // @error
            teams.list().error(() => {}); // @error
            const pending = $http.post('/');
            pending.error(() => {}); // @error
            $cookies.token = $cookies.get('old'); // @warning
            $log.error(); $log.getInstance().error(); d3.select('p').size();
          });`,
    };
    expect(codesOf(files)).to.have.lengthOf(6);
  });

  it('gets an edit where the mend is sure', () => {
    const files = {
      ...on('1.8.3', { jquery: '3.7.1' }),
      ...run("$('p').size(); $.get('/').error(fail);"),
    };
    const { 'main.js': text } = files;
    const edits = new Project(createProject(files, { bare: true }), {})
      .snapshot()
      .diagnostics()
      .flatMap((one) => one.edits);
    expect(edits.map(({ start, end, text: next }) => [text.slice(start, end), next])).to.eql([
      ['size()', 'length'],
      ['error', 'fail'],
    ]);
  });
});

describe('code that is ready for the change', () => {
  const BOTH = on('1.8.3', { jquery: '3.7.1', '@uirouter/angularjs': '1.1.2' });
  const LISTENER = "$rootScope.$on('$stateChangeStart', angular.noop);";
  const SOUND = {
    'a fallback': run('const lower = angular.lowercase || ((text) => text);'),
    'a test': run(
      "const reply = $http.get('/'); if (reply.success) reply.success(done).error(done);",
    ),
    'an early return': run("if (typeof $.fn.size !== 'function') return; $('p').size();"),
    'a test by name': run("if ('lowercase' in angular) angular.lowercase('A');"),
    'a test of the version': run("if (angular.version.minor < 7) angular.lowercase('A');"),
    'a polyfill': {
      ...run("angular.lowercase('A');"),
      'shim.js': 'angular.lowercase = (text) => text;',
    },
    'a polyfill by extend()': {
      ...run("$('p').size();"),
      'shim.js': 'jQuery.fn.extend({ size() {} });',
    },
    'a minified plugin': {
      ...run('$.browser.msie;'),
      'index.html': '<script src="plugins.min.js"></script>',
      'plugins.min.js': 'jQuery.browser={}',
    },
    'jQuery Migrate': {
      ...run("$('p').size();"),
      'index.html': '<script src="//cdn.example/jquery-migrate-3.4.1.js"></script>',
    },
    'a decorator': {
      ...run("$http.get('/').success(done);"),
      'shim.js': `angular.module('app').decorator('$q', ($delegate) => {
        Object.getPrototypeOf($delegate.when()).success = function () {};
        return $delegate;
      });`,
    },
    'a service that patches its promises': {
      'main.js': `angular.module('app', []).run((api) => api.get().success(done))
        .factory('api', ($http) => ({ get() { const reply = $http.get('/'); reply.success = function () {}; return reply; } }));`,
    },
    "ui-router's own polyfill": run(LISTENER, "'ui.router', 'ui.router.state.events'"),
    'events that the app sends itself': run(
      `${LISTENER} $rootScope.$broadcast('$stateChangeStart');`,
      "'ui.router'",
    ),
    'the old prefix': {
      'main.js':
        "angular.module('app', ['ngRoute']).config(($locationProvider) => $locationProvider.hashPrefix(''));",
      'a.html': '<a href="#/home"></a>',
    },
  };
  for (const [title, files] of Object.entries(SOUND))
    it(`may have ${title}`, () => expect(codesOf({ ...BOTH, ...files }, '--templates')).to.eql([]));

  it('is not excused by a test of something else', () => {
    const files = run(
      "if ($rootScope.success) $http.get('/').success((data) => data.success && 1); // @error",
    );
    expect(codesOf({ ...BOTH, ...files })).to.eql(['removed-api']);
  });
});

describe('the changes that need other versions than ours to show', () => {
  const MANIFEST = on('1.8.3', { jquery: '4.0.0' });
  const LINES = {
    "$('p').on('$animate:close', done);": '@warning',
    "error.message.includes('[$compile:tpload]');": '@warning',
    "$(document).on('ready', done);": '@warning',
    "$('video').on('ready', done);": '',
    "$('p').toggle(() => {}, () => {});": '@error',
    "$('p').toggle(200, () => {});": '',
    "$('p').load('/part.html', () => {});": '',
    '$.isArray([]);': '@error',
    '$.unique([]);': '@error',
    "$('p').sort();": '@error',
    "$('p').toArray().sort();": '',
  };

  it('are found', () => {
    const lines = Object.entries(LINES).map(([line, mark]) => `${line} // ${mark}`);
    const files = {
      ...run(lines.join('\n'), "'ngAria', 'ngTouch'"),
      'config.js': `angular.module('app')
        .config(($ariaProvider) => $ariaProvider.config({ bindKeypress: false })) // @warning
        .config(($touchProvider) => $touchProvider.ngClickOverrideEnabled(true)); // @error`,
    };
    expect(codesOf({ ...MANIFEST, ...files })).to.have.lengthOf(9);
  });
});
