import { expect } from 'chai';
import { CLASSES, ES5 } from './apps.js';
import { useServer } from './editing.js';

const inShop = (code) => `angular.module('shop').${code}\n`;

describe('a rename', () => {
  const open = useServer();

  /**
   * `changes` has, for each file that changes, the texts before and after. Nothing else may change,
   * nothing new may be found, and renaming back has to restore every file.
   */
  function renames(title, files, [name, place, newName], changes) {
    it(title, async () => {
      const app = await open(files);
      const findings = () =>
        Promise.all(Object.keys(files).map(async (one) => (await app.findings(one)).length));
      const before = await findings();
      const offset = app.offsetOf(name, place);
      const { placeholder } = await app.ask('prepareRename', name, place);
      const expected = Object.entries(changes).map(([file, pairs]) => [
        file,
        Object.entries(pairs).reduce((text, [old, now]) => {
          expect(text).to.include(old);
          return text.replaceAll(old, () => now);
        }, files[file]),
      ]);

      const edit = await app.ask('rename', name, place, { newName });
      const moved = offset + app.growthBefore(name, offset, edit);
      expect(await app.apply(edit)).to.eql(Object.fromEntries(expected));
      expect(await findings()).to.eql(before);

      await app.apply(
        await app.client.ask('rename', app.at(name), moved, { newName: placeholder }),
      );
      for (const file of Object.keys(changes)) expect(app.textOf(file)).to.equal(files[file]);
    });
  }

  function refuses(title, files, [name, place, newName], reason) {
    it(`is refused ${title}`, async () => {
      const app = await open(files);
      const error = await app.ask('rename', name, place, { newName }).catch((thrown) => thrown);
      expect(error?.message).to.match(reason);
      expect(await app.definitions('app/card.html', '$ctrl.‸label')).to.eql([
        'app/card.js:6 label',
      ]);
    });
  }

  describe('in ES5', () => {
    renames('of a member', ES5, ['app/card.html', '$ctrl.‸label', 'caption'], {
      'app/card.html': { label: 'caption' },
      'app/card.js': { label: 'caption' },
    });
    renames('of a name on the scope', ES5, ['app/home.js', '$scope.‸products', 'goods'], {
      'app/home.js': { products: 'goods' },
      'app/home.html': { products: 'goods' },
    });
    renames(
      'of a binding, typed with dashes',
      ES5,
      ['app/home.html', '‸on-pick', 'on-first-choice'],
      {
        'app/home.html': { 'on-pick': 'on-first-choice' },
        'app/card.js': { onPick: 'onFirstChoice' },
      },
    );
    renames('of a component', ES5, ['app/card.js', "'‸productCard", 'itemTile'], {
      'app/card.js': { productCard: 'itemTile' },
      'app/home.html': { 'product-card': 'item-tile' },
    });
    renames(
      'of an attribute directive, behind its prefix',
      ES5,
      ['app/home.html', '‸shop-focus', 'autoFocusHere'],
      {
        'app/card.js': { shopFocus: 'autoFocusHere' },
        'app/home.html': { 'data-shop-focus': 'data-auto-focus-here' },
      },
    );
    renames('of a filter', ES5, ['app/card.html', '‸money', 'euros'], {
      'app/cart.js': { money: 'euros' },
      'app/card.html': { money: 'euros' },
      'app/home.html': { money: 'euros' },
      'app/shop.js': { money: 'euros' },
    });
    renames('of a service, with its parameters', ES5, ['app/cart.js', "factory('‸cart", 'basket'], {
      'app/cart.js': { "factory('cart'": "factory('basket'" },
      'app/home.js': { cart: 'basket' },
      'app/checkout.js': { cart: 'basket' },
    });
    renames("of a service's method", ES5, ['app/checkout.js', 'cart.‸total', 'count'], {
      'app/cart.js': { total: 'count' },
      'app/checkout.js': { total: 'count' },
    });
    renames('of a controller', ES5, ['app/shop.js', "'‸CheckoutController", 'TillController'], {
      'app/shop.js': { CheckoutController: 'TillController' },
      'app/checkout.js': { "'CheckoutController'": "'TillController'" },
    });
    renames('of a state', ES5, ['app/home.html', '"‸checkout', 'till'], {
      'app/shop.js': { "'checkout'": "'till'" },
      'app/home.js': { checkout: 'till' },
      'app/home.html': { checkout: 'till' },
    });
    renames("of a loop's variable", ES5, ['app/home.html', '"‸one in', 'each'], {
      'app/home.html': { '"one': '"each' },
    });
  });

  describe('in classes', () => {
    renames(
      'of a service that its class names',
      CLASSES,
      ['src/page.ts', '(‸CartService', 'BasketService'],
      {
        'src/cart.ts': { CartService: 'BasketService' },
        'src/card.ts': { CartService: 'BasketService' },
        'src/page.ts': { CartService: 'BasketService' },
      },
    );
    renames(
      'of a method, also where a template calls it',
      CLASSES,
      ['src/cart.ts', '‸total', 'size'],
      {
        'src/cart.ts': { total: 'size' },
        'src/card.ts': { total: 'size' },
        'src/page.ts': { total: 'size' },
      },
    );
    renames('of a decorated binding', CLASSES, ['src/page.html', ' ‸product=', 'chosenItem'], {
      'src/page.html': { ' product=': ' chosen-item=' },
      'src/card.ts': { '.product': '.chosenItem', ') product': ') chosenItem' },
    });
    renames('of a decorated component', CLASSES, ['src/page.html', '<‸product-card', 'item-tile'], {
      'src/page.html': { 'product-card': 'item-tile' },
      'src/card.ts': { 'product-card': 'item-tile' },
    });
    renames(
      'of a field that a parameter declares',
      CLASSES,
      ['src/card.ts', '$ctrl.‸cart', 'chosen'],
      {
        'src/card.ts': { '.cart.': '.chosen.', 'private cart': 'private chosen' },
      },
    );
  });

  describe('reaches', () => {
    const DECORATED = {
      ...CLASSES,
      'package.json': ES5['package.json'],
      'src/main.ts': CLASSES['src/main.ts']
        .replace('[]', "['ui.router']")
        .replace("'./page';", "'./page';\nimport './till';"),
      'src/till.ts': `import { Bind, Component, Inject, Service, State } from 'ng-next';
        @Service('store') export class Store { keep() {} }
        @Component('till-key', { template: '' }) export class Key { @Bind('&', 'on-press') pressed!: () => void; }
        @State('till', { template: '<till-key on-press="1"></till-key><a ui-sref="till"></a>' })
        export class Till { constructor(@Inject(Store) it: Store) { it.keep(); } }`,
    };
    renames(
      'a method of a service that is injected by its class',
      DECORATED,
      ['src/till.ts', '‸keep', 'hold'],
      { 'src/till.ts': { keep: 'hold' } },
    );
    renames('the name in @Service', DECORATED, ['src/till.ts', "'‸store", 'depot'], {
      'src/till.ts': { store: 'depot' },
    });
    renames('the name in @State', DECORATED, ['src/till.ts', '"‸till"', 'desk'], {
      'src/till.ts': { "'till'": "'desk'", '"till"': '"desk"' },
    });
    renames('the attribute in @Bind', DECORATED, ['src/till.ts', '‸on-press=', 'on-hit'], {
      'src/till.ts': { 'on-press': 'on-hit' },
    });
    renames(
      'the imports of a class, from its own name',
      CLASSES,
      ['src/cart.ts', '‸CartService', 'BagService'],
      {
        'src/cart.ts': { CartService: 'BagService' },
        'src/card.ts': { CartService: 'BagService' },
        'src/page.ts': { CartService: 'BagService' },
      },
    );
    renames(
      'a shorthand, and leaves namesakes alone',
      {
        ...ES5,
        'app/log.js': inShop(
          `run((cart) => { const note = 'cart'; log({ cart, note }, (cart) => cart); }); // cart`,
        ),
      },
      ['app/log.js', '((‸cart', 'basket'],
      {
        'app/log.js': { '((cart)': '((basket)', '{ cart, note': '{ cart: basket, note' },
        'app/cart.js': { "factory('cart'": "factory('basket'" },
        'app/home.js': { cart: 'basket' },
        'app/checkout.js': { cart: 'basket' },
      },
    );
    renames(
      'watches and changes',
      {
        ...ES5,
        'app/card.js': ES5['app/card.js']
          .replace('controller: function ()', 'controller: function ($scope)')
          .replace(
            "this.label = 'Pick';",
            `$& $scope.$watch('$ctrl.product.id', log); this.$onChanges = function (it) { log(it.product); };`,
          ),
      },
      ['app/home.html', ' ‸product=', 'ware'],
      {
        'app/card.js': { '.product': '.ware', 'product: ': 'ware: ' },
        'app/card.html': { product: 'ware' },
        'app/home.html': { ' product=': ' ware=' },
      },
    );
    renames(
      'child states, relative names, views and comparisons',
      {
        ...ES5,
        'app/more.js': inShop(`config(function ($stateProvider) {
          $stateProvider.state('checkout.pay', { views: { 'side@checkout': { template: '<a ui-sref="^.pay"></a>' } } });
        }).run(function ($state) { if ($state.current.name === 'checkout') $state.go('checkout.pay'); log('checkout'); });`),
      },
      ['app/home.js', "go('‸checkout", 'till'],
      {
        'app/more.js': {
          "'checkout.pay": "'till.pay",
          '@checkout': '@till',
          "=== 'checkout": "=== 'till",
        },
        'app/shop.js': { "'checkout'": "'till'" },
        'app/home.js': { checkout: 'till' },
        'app/home.html': { checkout: 'till' },
      },
    );

    renames(
      "a directive's link function, and an attribute that is spelt out",
      {
        ...ES5,
        'app/gauge.js': inShop(`directive('shopGauge', function () {
          return { scope: { level: '=level' }, link: function (scope, element, attrs) {
            scope.$watch('level', function () { element.text(scope.level + attrs.level); });
          } };
        });`),
        'app/home.html': `${ES5['app/home.html']}<shop-gauge level="products.length"></shop-gauge>`,
      },
      ['app/home.html', '‸level', 'depth'],
      { 'app/gauge.js': { level: 'depth' }, 'app/home.html': { level: 'depth' } },
    );
    const OTHER_WAYS = inShop(`decorator('cart', function ($delegate) { return $delegate; })
      .config(function ($provide, $httpProvider, cartProvider, $stateProvider) {
        $provide.decorator('cart', function ($delegate) { return $delegate; });
        $httpProvider.interceptors.push('cart');
        $stateProvider.state('other', { template: '', resolve: { it: 'cart', more: function (cart) {} } });
      })
      .run(function ($injector) { if ($injector.has('cart')) $injector.get('cart'); })
      .run(function ($injector) { ['cart', '$q'].forEach(function (name) { $injector.get(name); }); });`);
    renames(
      'every other way to name a service',
      { ...ES5, 'app/more.js': OTHER_WAYS },
      ['app/cart.js', "factory('‸cart", 'basket'],
      {
        'app/more.js': { cart: 'basket' },
        'app/cart.js': { "factory('cart'": "factory('basket'" },
        'app/home.js': { cart: 'basket' },
        'app/checkout.js': { cart: 'basket' },
      },
    );
    const REQUIRING = inShop(`directive('cardBadge', function () {
        return { require: ['?^^productCard'], link: function (scope, element) { element.controller('productCard'); element.closest('product-card'); } };
      })
      .component('cardNote', { require: { card: '^productCard' } })
      .config(function ($provide, $stateProvider) {
        $provide.decorator('productCardDirective', function ($delegate) { return $delegate; });
        $stateProvider.state('card', { component: 'productCard' });
      });`);
    renames(
      'every other way to name a component',
      { ...ES5, 'app/more.js': REQUIRING },
      ['app/card.js', "'‸productCard", 'itemTile'],
      {
        'app/more.js': { productCard: 'itemTile', 'product-card': 'item-tile' },
        'app/card.js': { productCard: 'itemTile' },
        'app/home.html': { 'product-card': 'item-tile' },
      },
    );

    const SPEC = `describe('the card', function () {
      var cart, ctrl;
      beforeEach(inject(function (_cart_, $componentController, $compile, moneyFilter) {
        cart = _cart_;
        ctrl = $componentController('productCard', { cart: cart }, { onPick: log });
        $compile('<product-card on-pick="go()"></product-card>');
        expect(ctrl.label + other.label).toBe(moneyFilter(cart.total()));
      }));
    });`;
    const TESTED = {
      ...ES5,
      'app/card.spec.js': SPEC,
      'app/card.css': 'product-card > b, .product-card { color: red }',
    };
    renames(
      'a component in tests and stylesheets',
      TESTED,
      ['app/card.js', "'‸productCard", 'itemTile'],
      {
        'app/card.js': { productCard: 'itemTile' },
        'app/home.html': { 'product-card': 'item-tile' },
        'app/card.spec.js': { productCard: 'itemTile', 'product-card': 'item-tile' },
        'app/card.css': { 'product-card >': 'item-tile >' },
      },
    );
    renames('a service in tests', TESTED, ['app/cart.js', "factory('‸cart", 'basket'], {
      'app/cart.js': { "factory('cart'": "factory('basket'" },
      'app/home.js': { cart: 'basket' },
      'app/checkout.js': { cart: 'basket' },
      'app/card.spec.js': { _cart_: '_basket_', '{ cart:': '{ basket:' },
    });
    renames('a member in tests', TESTED, ['app/card.js', '‸label', 'caption'], {
      'app/card.js': { label: 'caption' },
      'app/card.html': { label: 'caption' },
      'app/card.spec.js': { 'ctrl.label': 'ctrl.caption' },
    });
    renames('a binding in tests', TESTED, ['app/card.js', '‸onPick:', 'onTake'], {
      'app/card.js': { onPick: 'onTake' },
      'app/home.html': { 'on-pick': 'on-take' },
      'app/card.spec.js': { onPick: 'onTake', 'on-pick': 'on-take' },
    });
  });

  const CART = ['app/cart.js', "factory('‸cart", 'basket'];
  const LABEL = ['app/card.js', '‸label', 'caption'];
  const plus = (name, text) => ({ ...ES5, [name]: text });
  refuses(
    'for a token that is computed',
    plus('app/a.js', inShop('run(function ($injector) { $injector.get(location.hash); });')),
    CART,
    /app\/a\.js:1:\d+.*computed/,
  );
  refuses(
    'for a string that may be a token',
    plus('app/a.js', `var bridge = { useFactory: (it) => it.get('cart') };`),
    CART,
    /app\/a\.js:1:/,
  );
  refuses(
    'for a method of an animation',
    plus('app/a.js', inShop(`animation('.a', function () { return { enter: log }; });`)),
    ['app/a.js', '‸enter', 'come'],
    /call it by its name/,
  );
  refuses(
    'for a method of an interceptor',
    plus(
      'app/a.js',
      inShop(
        `factory('auth', function () { return { request: log }; }).config(function ($httpProvider) { $httpProvider.interceptors.push('auth'); });`,
      ),
    ),
    ['app/a.js', '‸request', 'ask'],
    /call it by its name/,
  );
  refuses(
    'for a directive that is a class',
    {
      ...plus(
        'app/a.js',
        inShop(`directive('bigText', function () { return { restrict: 'C', link: log }; });`),
      ),
      'app/home.html': '<p class="a big-text"></p>',
    },
    ['app/a.js', '‸bigText', 'hugeText'],
    /home\.html may have it as a class/,
  );
  refuses(
    'for a service that a plain function takes',
    plus('app/a.js', 'function sum(cart) { return [cart].length + cart.total(); }'),
    ['app/cart.js', '‸total', 'size'],
    /app\/a\.js:1:/,
  );
  refuses(
    'for a filter that is computed',
    plus('app/a.js', inShop('run(function ($filter) { $filter(location.hash); });')),
    ['app/card.html', '‸money', 'euros'],
    /app\/a\.js:1:/,
  );
  refuses(
    'for a state that is computed',
    plus('app/a.js', inShop('run(function ($state) { $state.go(location.hash); });')),
    ['app/home.js', "go('‸checkout", 'till'],
    /app\/a\.js:1:/,
  );
  refuses(
    'for a controller that is computed',
    plus('app/a.js', inShop('run(function ($controller) { $controller(location.hash); });')),
    ['app/home.js', "'‸HomeC", 'Start'],
    /app\/a\.js:1:/,
  );
  refuses(
    'for a member that is computed',
    plus('app/card.html', '{{ $ctrl.label }} {{ $ctrl[key] }}'),
    LABEL,
    /card\.html:1:.*computed/,
  );
  refuses(
    'for a service that is handed on',
    plus('app/a.js', inShop('run(function (cart) { window.report(cart); });')),
    ['app/cart.js', '‸total', 'size'],
    /app\/a\.js:1:.*handed/,
  );
  refuses(
    'for a scope that may inherit the name',
    plus('app/a.js', inShop(`controller('Inner', function ($scope) { log($scope.products); });`)),
    ['app/home.js', '‸products', 'goods'],
    /app\/a\.js:1:/,
  );
  refuses(
    'for a template that nothing is seen to show',
    plus('app/stray.html', '{{ $ctrl.label }}'),
    LABEL,
    /stray\.html/,
  );
  refuses(
    "for a server's template",
    plus('views/page.pug', 'product-card(product="x")'),
    ['app/card.js', "'‸productCard", 'tile'],
    /page\.pug/,
  );
  refuses(
    'for a script that does not parse',
    plus('app/a.js', inShop('run(function (cart) {')),
    CART,
    /a\.js.*does not parse/,
  );
  refuses(
    'for a file that is excluded',
    {
      ...plus('old/a.js', inShop('run(function (cart) {});')),
      'ng-next.config.json': { check: { ignore: ['old'] } },
    },
    CART,
    /old\/a\.js.*excluded/,
  );
  refuses(
    'for a name that is taken',
    ES5,
    ['app/cart.js', "factory('‸cart", '$http'],
    /"\$http" already/,
  );
  refuses(
    'for a member that is taken',
    ES5,
    ['app/card.js', '‸label', 'pick'],
    /already|something else/,
  );
  refuses(
    'for a name that a loop would hide',
    ES5,
    ['app/home.js', '$scope.‸pay', 'one'],
    /home\.html:1:/,
  );
  refuses(
    'for a name that a variable would hide',
    ES5,
    ['app/cart.js', "factory('‸cart", '$state'],
    /already/,
  );
  refuses(
    'for a name that no parameter can have',
    ES5,
    ['app/cart.js', "factory('‸cart", 'shop.basket'],
    /home\.js.*cannot stand/,
  );
  refuses('for a name that is none', ES5, ['app/card.js', '‸label', 'a b'], /not a valid name/);
  refuses(
    "for a name of AngularJS's own",
    ES5,
    ['app/checkout.js', "'‸$injector'", 'finder'],
    /AngularJS or of a library/,
  );
});
