import { expect } from 'chai';
import { behaves } from '../support/behaves.js';

/** Plain JavaScript, no build options, and the module from config.MODULE, as such apps had it. */
function oldApp(title, { code, requires = [], ...spec }) {
  const names = new Set([...code.matchAll(/@([A-Z]\w+)/g)].map((match) => match[1]));
  const head = `import 'ng-next'; import 'ng-next/iterables'; import { config, ${[...names]} } from 'ng-next';`;
  const tail = `config.MODULE = angular.module('app', ${JSON.stringify(['fixtures', ...requires])});`;
  behaves(title, {
    ...spec,
    libs: requires,
    options: {},
    filename: 'main.js',
    code: head + code + tail,
  });
}

// Its zone is in test/browser/zone.test.js.
describe('an app for the old ng-next library', () => {
  oldApp('has controllers and services, named or not', {
    code: `@Service export class Stock { count = 3; } @Service('Till') export class Register { @Inject Stock; }
      @Controller export class Shop { @Inject Till; @Inject $scope; @Inject('$rootScope') top; }
      @Controller('Door') export class Entrance { @Inject greeting; }`,
    html: '<p ng-controller="Shop as s">{{s.Till.Stock.count}} {{s.$scope.$parent === s.top}}</p> <p ng-controller="Door as d">{{d.greeting}}</p>',
    text: '3 true hi',
  });

  oldApp('awaits in @Init and in methods', {
    code: `@Controller export class Shop { @Inject $timeout; @Init async open() { this.state = await this.ask(); } async ask() { await this.$timeout(1); return 'open'; } }`,
    html: '<p ng-controller="Shop as s">{{s.state}}</p>',
    then: (page) => page.until(() => page.text() === 'open'),
  });

  oldApp('repeats over a Set and over the controller', {
    code: `@Controller export class Shop { goods = new Set('ab'); [Symbol.iterator]() { return this.goods.values(); } }`,
    html: '<p ng-controller="Shop as s"><i ng-repeat="x in s.goods">{{x}}</i><i ng-repeat="x in s">{{x}}</i></p>',
    text: 'abab',
  });

  oldApp('has components made of decorators or of options', {
    code: `@Component('price') @Alias('p') @View('<b>{{p.amount}}</b>') export class Price { @Bind('=') amount; }
      @Component({ name: 'brand' }) @View('<b>{{$ctrl.title}}</b>') export class Brand { @Bind('@') title; }
      @Component('badge', { template: '<b>{{b.level}}</b>', bindings: { level: '=' }, as: 'b' }) export class Badge {}`,
    html: '<price amount="1"></price><brand title="2"></brand><badge level="3"></badge>',
    text: '123',
  });

  oldApp('has directive classes', {
    code: `@Directive('stamp') export class Stamp { restrict = 'AE'; scope = { mark: '=' }; link(scope, element) { element.text(this.restrict + scope.mark); } }`,
    html: '<p stamp mark="1"></p>',
    text: 'AE1',
  });

  oldApp('has filters, config and run blocks as marked methods', {
    code: `export class Parts {
      /** @ngInject */
      @Filter twice($http) { return (text) => text + text; }
      /** @ngInject */
      @Filter('cut') shorten($rootScope) { return (text) => text.slice(1); }
      /** @ngInject */
      @Run start($rootScope) { report('run'); }
      /** @ngInject */
      @Config prepare($httpProvider) { report('config'); } }`,
    html: `{{'ab' | twice | cut}}`,
    text: 'bab',
    reports: ['config', 'run'],
  });

  oldApp('has the utility decorators', {
    code: `@Controller export class Shop { price = 1; goods = [];
      @Destroy close() { report('closed'); } @On('sale') sale(event) { report(event.name); this.price++; this.goods.push(1); this.count(); this.count(); }
      @Watch('price') repriced(now, before) { report([now, before]); } @WatchCollection('goods') restocked(now) { report(now); } @Debounce(1) count() { report('counted'); } }`,
    html: '<p ng-if="!gone" ng-controller="Shop"></p>',
    async then(page) {
      page.apply('$broadcast("sale")');
      await page.until(() => page.reports.includes('counted'));
      page.apply('gone = true');
      expect(page.reports).to.eql([[1, 1], [], 'sale', [2, 1], [1], 'counted', 'closed']);
    },
  });

  oldApp('has states with a view and an alias', {
    requires: ['ui.router'],
    code: `@State({ name: 'shop', url: '/shop', default: true }) @View('/views/shop.html') @Alias('s') export class ShopController { title = 'shop'; }
      export class Views { @Run fill($templateCache) { $templateCache.put('/views/shop.html', '{{s.title}}'); } }`,
    html: '<ui-view></ui-view>',
    text: 'shop',
  });
});
