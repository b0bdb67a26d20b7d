// One small shop, as it would be written in ES5 and with classes.

export const ES5 = {
  'package.json': '{ "dependencies": { "@uirouter/angularjs": "1" } }',
  'index.html': '<html ng-app="shop"><body><ui-view></ui-view></body></html>\n',
  'app/shop.js': `angular.module('shop', ['shop.cart', 'ui.router']).config(function ($stateProvider) {
  $stateProvider
    .state('home', { templateUrl: 'app/home.html', controller: 'HomeController' })
    .state('checkout', { template: '<a ui-sref="home">{{ vm.sum | money }}</a>', controller: 'CheckoutController as vm' });
});
`,
  'app/cart.js': `angular.module('shop.cart', []);

/** Holds what the customer has chosen. */
angular.module('shop.cart').factory('cart', function () {
  var items = [];
  return { items: items, total: function () { return items.length; } };
});

angular.module('shop.cart').filter('money', function () { return String; });
`,
  'app/home.js': `angular.module('shop').controller('HomeController', function ($scope, $state, cart) {
  $scope.products = cart.items;
  $scope.pay = function () { $state.go('checkout'); };
});
`,
  'app/checkout.js': `CheckoutController.$inject = ['cart', '$injector'];
function CheckoutController(cart, $injector) {
  var vm = this;
  vm.sum = cart.total() + $injector.get('cart').total();
}
angular.module('shop').controller('CheckoutController', CheckoutController);
`,
  'app/card.js': `/** Shows one product, and lets the customer pick it. */
angular.module('shop').component('productCard', {
  templateUrl: 'app/card.html',
  bindings: { product: '<', onPick: '&' },
  controller: function () {
    this.label = 'Pick';
    this.pick = function () { this.onPick({ item: this.product }); };
  }
});

angular.module('shop').directive('shopFocus', function () {
  return { restrict: 'A', link: function (scope, element) { element[0].focus(); } };
});
`,
  'app/home.html': `<product-card ng-repeat="one in products" product="one" on-pick="pay()"></product-card>
<a data-shop-focus ui-sref="checkout">{{ products.length | money }}</a>
`,
  'app/card.html': `<button ng-click="$ctrl.pick()">{{ $ctrl.label }} {{ $ctrl.product.price | money }}</button>
`,
};

export const CLASSES = {
  '.babelrc': { presets: [['ng-next', { module: 'shop' }]] },
  'src/main.ts': `import angular from 'angular';
import './cart';
import './card';
import './page';

angular.module('shop', []);
`,
  'src/cart.ts': `/** Holds what the customer has chosen. */
export class CartService {
  items: string[] = [];
  total() {
    return this.items.length;
  }
}
`,
  'src/card.ts': `import { Bind, Component } from 'ng-next';
import { CartService } from './cart';

/** Shows one product. */
@Component('product-card', { template: \`<b>{{ $ctrl.product }} of {{ $ctrl.cart.total() }}</b>\` })
export class ProductCard {
  @Bind('<') product = '';
  constructor(private cart: CartService) {}
  isLast() {
    return this.cart.total() === 1 && this.product !== '';
  }
}
`,
  'src/page.ts': `import { Component } from 'ng-next';

@Component('shop-page', { templateUrl: 'page.html' })
export class ShopPage {
  first = 'tea';
  count: number;
  constructor(CartService) {
    this.count = CartService.total();
  }
}
`,
  'src/page.html': '<product-card product="$ctrl.first"></product-card> {{ $ctrl.count }}\n',
};
