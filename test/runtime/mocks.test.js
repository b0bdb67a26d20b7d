import { expect } from 'chai';
import { BUILDS } from '../support/compile.js';
import { withImports } from '../support/behaves.js';
import { Page } from '../support/page.js';

const app = withImports(`
  export class UserService { calls = 0; name() { this.calls++; return 'real'; } }
  export class HomeController { constructor(users: UserService) { this.name = users.name(); } @Inject $scope; @Init start() { this.started = this.id ?? true; } }
  @Component class UserCard { @Bind id = 1; @Require('^tabs') tabs; @Inject UserService; saved = 0;
    @Init async load() { this.seen = this.id; this.name = await this.UserService.name(); }
    @Debounce(300) save() { this.saved++; } }
  angular.module('app', []);`);

for (const kind of BUILDS) {
  describe(`angular-mocks (${kind})`, () => {
    const hooks = {};
    let page, module, inject;

    before(() => {
      page = new Page({ files: { 'app.ts': app }, options: { module: 'app' } }, kind);
      Object.assign(page.window, {
        mocha: {},
        beforeEach: (hook) => (hooks.before = hook),
        afterEach: (hook) => (hooks.after = hook),
      });
      page.addLibrary('ngMock');
      page.load('app');
      ({ module, inject } = page.angular.mock);
    });
    beforeEach(() => {
      hooks.before.call({});
      inject.strictDi();
      module('app');
    });
    afterEach(() => hooks.after());
    after(() => page.close());

    for (const turn of ['first', 'second']) {
      it(`builds a controller with a fresh service the ${turn} time`, () => {
        inject([
          '$controller',
          '$rootScope',
          'UserService',
          ($controller, $rootScope, users) => {
            const $scope = $rootScope.$new();
            const home = $controller('HomeController', { $scope });
            expect([home.name, home.started, home.$scope === $scope, users.calls]).to.eql([
              'real',
              true,
              true,
              1,
            ]);
            expect(page.angular.$$ngNext.apps).to.have.length(1);
          },
        ]);
      });
    }

    it('takes mocks through $provide and through locals', () => {
      module([
        '$provide',
        ($provide) => void $provide.value('UserService', { name: () => 'mock' }),
      ]);
      inject([
        '$controller',
        '$rootScope',
        ($controller, $scope) => {
          expect($controller('HomeController', { $scope }).name).to.equal('mock');
          expect(
            $controller('HomeController', { $scope, UserService: { name: () => 'local' } }).name,
          ).to.equal('local');
        },
      ]);
    });

    it('starts a controller with bindings at the next digest', () => {
      inject([
        '$controller',
        '$rootScope',
        ($controller, $scope) => {
          const home = $controller('HomeController', { $scope }, { id: 7 });
          $scope.$digest();
          expect(home.started).to.equal(7);
        },
      ]);
    });

    it('builds a component, with bindings and mock timers', async () => {
      let card, $timeout;
      inject([
        '$componentController',
        '$timeout',
        (build, timeout) => {
          card = build('userCard', null, { id: 5, tabs: 'stand-in' });
          $timeout = timeout;
        },
      ]);
      card.$onInit();
      await page.settle(1);
      card.save();
      $timeout.flush(300);
      expect([card.seen, card.name, card.tabs, card.saved]).to.eql([5, 'real', 'stand-in', 1]);
    });
  });
}
