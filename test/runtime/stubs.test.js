import v8 from 'node:v8';
import vm from 'node:vm';
import { expect } from 'chai';
import { behaves } from '../support/behaves.js';

/** `inject(stubs)` makes an injector as angular-mocks does, which has a root element. */
const inject = `const inject = (stub = () => {}) => angular.injector(['ng', 'app', ['$provide', ($provide) => {
  $provide.value('$rootElement', angular.element('<div></div>')); stub($provide); }]]);`;
const unitTest = (title, classes, test, more) =>
  behaves(title, {
    code: `${inject} angular.module('app', ['fixtures']); ${classes}\n${test}`,
    start: false,
    ...more,
  });

const HOOKS = `@Watch('size') grown() {} @WatchCollection('list') listed() {} @On('ping') hear() {}
  @Destroy end() {} @Debounce(1) save() { report('saved'); } @Init start() { report('started'); }`;

describe('a unit test may stub', () => {
  unitTest(
    '$rootScope beside services with hooks, await and injected fields',
    `@Service class Feed { ${HOOKS} async load() { await 1; report('loaded'); } }
      class Manual { @On('ping') hear() {} } angular.module('app').service('manual', Manual);
      class Model { @Inject greeting; }`,
    `window.kept = inject((provide) => provide.value('$rootScope', {}));
      report(new Model().greeting); kept.get('Feed').load();`,
    { reports: ['started', 'hi', 'loaded'] },
  );

  unitTest(
    '$rootScope with spies that see no call of ours',
    `@Service class Feed { async load() { await 1; report('loaded'); } }`,
    `const spies = {}; for (const key of ['$on', '$watch', '$evalAsync', '$applyAsync']) spies[key] = () => report(key);
      window.kept = inject((provide) => provide.value('$rootScope', spies)); kept.get('Feed').load();
      @Run class Late { constructor() { report('late'); } }`,
    { reports: ['loaded'] },
  );

  unitTest(
    '$scope and $element',
    `@Controller class Pane { ${HOOKS} @Require('^tabs') tabs; }`,
    `const build = inject().get('$controller'); build('Pane', { $scope: {} });
      const pane = build('Pane', { $scope: {}, $element: {} }); report('built'); pane.$onInit(); pane.save();`,
    { reports: ['started', 'built', 'started', 'saved'] },
  );

  for (const stub of [
    `value('feed', {})`,
    `value({ feed: {} })`,
    `constant('feed', {})`,
    `factory('feed', () => ({}))`,
    `provider('feed', { $get: () => ({}) })`,
    `service('feed', function () {})`,
  ]) {
    unitTest(
      `a service by ${stub}, and nothing is built for it`,
      `angular.module('app').factory('socket', () => (report('opened'), {}));
        @Service('feed') class Feed { constructor(socket, presence) {} @Init open() { report('real'); } @Run warm() { report(this); } }
        @Service('presence') class Presence { @On('login') greet() {} }`,
      `report(inject((provide) => provide.${stub}).get('feed'));`,
      { reports: [{}], builds: ['modern'] },
    );
  }
});

describe('files that run again', () => {
  const classes = `@Service('cart') class Cart { run = run; @Init start() { report('start ' + run); } }
    @Component('my-card', { template: 'card' }) class Card {} @Run class Setup { constructor() { report('run ' + run); } }`;
  const creation = `angular.module('app', []);`;
  const listing = `@NgModule({ name: 'app', declarations: [Cart, Card], run: [Setup] }) class App {}`;
  for (const [order, files] of Object.entries({
    'after their module': creation + classes,
    'before their module': classes + creation,
    'in an @NgModule': classes + listing,
  })) {
    for (const between of ['', 'inject();']) {
      behaves(`replace their classes ${order}${between && ', with an injector between'}`, {
        code: `${inject} function runFiles(run) { ${files} } runFiles(1); ${between} runFiles(2); runFiles(3);`,
        html: '<my-card></my-card>',
        builds: ['modern'],
        text: 'card',
        reports: [...(between ? ['start 1', 'run 1'] : []), 'start 3', 'run 3'],
      });
    }
  }
});

describe('an app', () => {
  v8.setFlagsFromString('--expose-gc');
  const collectGarbage = vm.runInNewContext('gc');

  unitTest(
    'that nobody holds is freed',
    `import 'ng-next/iterables'; export class CartService { ${HOOKS} @Inject $q; async load() { await 1; } }
      @Component({ template: '' }) class Card { ${HOOKS} constructor(cart: CartService) { cart.load(); } }`,
    `window.injectors = [1, 2, 3].map(() => { const injector = inject();
      injector.get('$compile')('<card></card>')(injector.get('$rootScope')).remove(); return new WeakRef(injector); });`,
    {
      async then(page) {
        for (let round = 0; round < 2; round++) {
          await page.settle();
          collectGarbage();
        }
        expect(page.window.injectors.filter((injector) => injector.deref())).to.have.length(0);
        expect(page.reports).to.have.length(6);
      },
      builds: ['modern'],
    },
  );

  behaves('keeps running when a scope emits $destroy', {
    html: '<p ng-controller="ACtrl as c">{{c.text}}</p>',
    code: `export class ACtrl { constructor($scope) { $scope.$emit('$destroy'); } async $onInit() { await 1; this.text = 'done'; } }`,
    text: 'done',
  });
});
