import { app, checks, PRESET } from '../support/checks.js';

const routed = (code) => `import '@uirouter/angularjs';\n${app(code, `'ui.router'`)}`;

describe('ng-next check', () => {
  describe('tokens', () => {
    checks(
      'suggests the nearest name',
      app(`app.service('users', function («unknown-token»$htpp) {});`),
      { message: /Did you mean "\$http"/ },
    );
    checks(
      'reads written lists',
      app(
        `app.value('a.b', 1).constant({ c: 1 }).run(['a.b', 'c', «unknown-token»'nothing', function (a, c, n) {}]);`,
      ),
    );
    checks(
      'knows providers, filters and directives',
      app(`app.provider('mail', { $get(«unknown-token»nothing) {} }).filter('up', () => {}).component('box', {})
      .config((mailProvider, $provide, $httpProvider, upFilterProvider) => {}).run((mail, upFilter, dateFilter, boxDirective) => {});`),
    );
    checks(
      'keeps services out of config time, and providers in it',
      app(`app.service('a', function («provider-at-run-time»$httpProvider) {}).constant('c', 1)
      .config((«service-in-config»$http, c) => {}).provider('p', function («service-in-config»a) { this.$get = (a) => a; });`),
    );
    checks(
      'keeps $scope out of services',
      app(`app.factory('a', («local-in-service»$scope) => 1).controller('A', ($scope, $element) => {}).directive('d', («local-in-service»$element) => ({ controller($scope) {} }))
      .decorator('a', ($delegate) => $delegate).component('c', { template: ($attrs) => '' }).run((«unknown-token»$delegate) => {});`),
    );
    checks(
      'takes --allow',
      app(`app.run((one, legacyA, «unknown-token»other) => {}).config((oneProvider) => {});`),
      { allow: ['one,legacy*'] },
    );
    checks('ignores what only looks like a module', {
      'jobs.ts': 'export default { run() {} };',
      'app.ts': `import jobs from './jobs'; jobs.run((outcome) => {}); queue.run((task) => {});`,
    });
  });

  describe('across files', () => {
    checks('ties a registration to its function', {
      'tsconfig.json': { compilerOptions: { paths: { '@app/*': ['./parts/*'] } } },
      'app.ts': `import { module } from 'angular'; import * as parts from '@app/index'; import { NAMES } from './names';
        export default module(NAMES.app, [require('./other').name]).service(NAMES.users, parts.Users).config(parts.setup).run(['users', 'other', parts.start]);`,
      'names.ts': `export const NAMES = { app: 'app', users: 'users' };`,
      'other.js': `module.exports = angular.module('other', []).value('other', 1);`,
      'parts/index.ts': `export * from './users.js'; export { default as setup } from './setup'; export function start(a, b) {}`,
      'parts/users.ts': `export class Users { constructor($q, «local-in-service»$scope) {} }`,
      'parts/setup.ts': `export default function («service-in-config»$http) {}`,
      'late.ts': `import app from './app'; app.run((«unknown-token»userz) => {});`,
    });
    checks(
      'follows imports from an entry',
      {
        'app.ts': `import './b'; ${app('')}`,
        'b.ts': `angular.module('app').run((«unknown-token»nothing) => {});`,
      },
      { paths: ['app.ts'] },
    );
    checks(
      'looks outside the checked folder before it complains',
      {
        'app.ts': app(`app.value('outer', 1);`),
        'part/b.ts': `angular.module('app').run((outer) => {});`,
      },
      { paths: ['part'] },
    );
    checks('finds what minifying would break', {
      'app.ts': `import { Users, Fine, Child } from './users'; ${app(`app.value('a', 1).service('users', Users).service('fine', Fine).service('child', Child);`)}`,
      'users.ts': `export class «not-annotated»Users { constructor(a) {} } export class Fine { constructor(a) { 'ngInject'; } } export class Child extends Fine {}`,
    });
    checks('knows when nothing annotates', {
      '.babelrc': { presets: [] },
      'app.js': app(`app.run(«not-annotated»function ($q) {}).run(['$q', function ($q) {}]);`),
    });
    checks('knows when only markers count', {
      '.babelrc': { plugins: [['ng-class', { explicitOnly: true }]] },
      'app.js': app(
        `app.run(«not-annotated»function ($q) {}).run(function («unknown-token»$htpp) { 'ngInject'; });`,
      ),
    });
    checks('goes on after a file that does not parse', {
      'bad.ts': 'const a = «unreadable»;',
      'app.ts': app(`app.run((«unknown-token»$htpp) => {});`),
    });
    checks('reads Flow, JSX and a byte-order mark', {
      'a.js': 'const a: number = <p />;',
      'b.js': Buffer.from('\uFEFFlet b;'),
    });
    checks(
      'leaves out tests and --ignore',
      { 'app.ts': app(''), 'a.spec.ts': '(', 'test/unit/aSpec.js': '(', 'old/b.ts': '(' },
      { ignore: ['old'] },
    );
  });

  describe('written lists', () => {
    checks(
      'must match the parameters',
      app(`
      app.run(«annotation-length»['$q', function ($q, $http) {}]).run([«annotation-order»'$q', '$http', function ($http, $q) {}])
        .run(['$q', '$http', function (promises, http) {}]).run(['$q', function () {}]).run(['$q', function () { return arguments; }]).run(['$q', function ($q, a = 1) {}]);
      class A { static $inject = «annotation-length»['$q', '$http']; constructor($q) {} }`),
    );
  });

  describe('cycles', () => {
    checks(
      'are shown with their path',
      app(
        `app.service('a', function («dependency-cycle»b) {}).factory('b', (c) => 1).provider('c', function () { this.$get = (a) => 1; });`,
      ),
      { message: /a -> b -> c -> a/ },
    );
    checks(
      'may run through an interceptor',
      app(
        `app.factory('auth', («dependency-cycle»$http) => 1).config(($httpProvider) => $httpProvider.interceptors.push('auth'));`,
      ),
      { message: /auth -> \$http -> auth/ },
    );
    checks(
      'may be long',
      app(
        Array.from(
          { length: 8000 },
          (_, n) => `app.factory('s${n}', (${n < 7999 ? `s${n + 1}` : ''}) => 1);`,
        ).join('\n'),
      ),
    );
  });

  describe('modules', () => {
    checks(
      'must be created',
      `«unknown-module»angular.module('shop', ['shop.cart']); «unknown-module»angular.module('shpo').value('a', 1);`,
      { message: /Did you mean "shop"/ },
    );
    checks(
      'may be asked for in a try',
      `try { angular.module('optional'); «unknown-module»angular.module('other').value('a', 1); } catch {}`,
    );
    checks(
      'should be created and filled once',
      `angular.module('a', []).service('s', class {}); «module-created-twice»angular.module('a', []).factory(«registered-twice»'s', () => 1).directive('d', () => {}).directive('d', () => {});`,
    );
    checks(
      'should be required',
      `angular.module('lib', []).value('v', 1); angular.module('near', []).value('n', 1); angular.module('app', ['part', 'near']);
      angular.module('part', []).run((«module-not-required»v, n, «module-not-required»$route) => {});`,
    );
    checks(
      'that were not read excuse tokens once, but no slips',
      app(
        `app.run((«cannot-tell»toaster, growl, «unknown-token»$htpp) => {}).controller('A', (toaster, «unknown-token»$scoep) => {});`,
        `'thirdParty'`,
      ),
      { message: /toaster, growl.*module "thirdParty"/ },
    );
    checks(
      "that were not read excuse a library's name that is close to one of the app's",
      app(
        `app.value('$stats', 1).value('upload', 1).run((«cannot-tell»$state, Upload, «unknown-token»uplod) => {});`,
        `'ui.router', 'ngFileUpload'`,
      ),
      { message: /\$state, Upload/ },
    );
    checks(
      'with computed names excuse what they could match',
      app(
        `app.value(kind + 'Store', 1).run((«cannot-tell»userStore, «unknown-token»other) => {});`,
      ),
    );
    const library = `(function (ng) { ng.module('toast', []).provider('toaster', function () { this.$get = (missing) => 1; }); })(angular);`;
    const user = app(
      `app.run((toaster, «unknown-token»growl) => {}).config((toasterProvider) => {});`,
      `'toast'`,
    );
    checks(
      'are learnt from --lib',
      { 'vendor/toast.js': library, 'app.ts': user },
      { lib: ['vendor'] },
    );
    checks('are learnt from imported packages', {
      'node_modules/acme/package.json': { name: 'acme' },
      'node_modules/acme/index.js': `require('./toast');`,
      'node_modules/acme/toast.js': library,
      'app.ts': `import 'acme'; ${user}`,
    });
  });

  describe('locals', () => {
    checks(
      'come from a state and its parents, not its siblings',
      routed(`
      app.config(($stateProvider) => $stateProvider
        .state('a', { resolve: { user: ($transition$) => 1 } })
        .state('a.b', { resolve: { item: (user) => 1 }, views: { '': { controller: 'B as b' }, side: { controller(user, item) {} } }, onEnter(item) {} })
        .state({ name: 'c', parent: 'a', controller(user, «unknown-token»item) {} }));
      app.controller('B', (user, item, $state) => {}).component('box', { controller(«unknown-token»user) {} });`),
    );
    checks(
      'are quick to find when many states share their names',
      routed(`app.config(($stateProvider) => {
      ${Array.from({ length: 120 }, (_, n) => `$stateProvider.state('${'a.'.repeat(n % 12)}a', { controller: 'A', resolve: { r${n % 12}: () => 1 } });`).join('')}
    }).controller('A', (r0, r11) => {});`),
    );
    checks(
      'come from routes, modals and $controller',
      `import 'angular-ui-bootstrap'; ${app(
        `
      app.config(($routeProvider) => $routeProvider.when('/', { controller: 'A', resolve: { fromRoute: () => 1 } }))
        .run(($uibModal, $controller) => { $uibModal.open({ controller: 'B', resolve: { fromModal: () => 1 } }); $controller('A', { byHand: 1 }); })
        .controller('A', (fromRoute, byHand, «unknown-token»fromModal) => {}).controller('B', (fromModal, $uibModalInstance) => {});`,
        `'ngRoute', 'ui.bootstrap'`,
      )}`,
    );
  });

  describe('classes of ng-next', () => {
    checks('are read with the options of the project', {
      ...PRESET,
      'users.ts': `export class UserService { constructor(mail) {} } export class MailProvider { $get(«dependency-cycle»users: UserService) {} }
        @Service export class One { @Inject Two; } @Service export class Two { @Inject One; «unknown-token»@Inject Thre; }`,
      'app.ts': routed(`import { One } from './users';
        @State({ name: 'a', resolve: { word: () => 1 } }) class Page { constructor(word, @Inject(One) one, $scope) {} }
        @Factory class Post { constructor(@Arg id, «local-in-service»$scope) {} }
        class Blocks { @Config set(mailProvider, «service-in-config»One) {} @Constant static size = 1; @Run start(size) {} }`),
    });
    checks(
      'take --module, and show errors of the compiler',
      app(`class AService {} app.run((AService) => {}); «missing-member»@Filter class Bad {}`),
      { module: 'app' },
    );
    checks('need their module', { ...PRESET, 'a.ts': 'class «unknown-module»AService {}' });
    checks(
      'may join an @NgModule',
      `@Service class A { constructor(v, «module-not-required»B) {} } @Service class B {}
      @NgModule({ providers: [B] }) class Lib {} @NgModule({ providers: [A], values: { v: 1 } }) class App {}`,
    );
  });
});
