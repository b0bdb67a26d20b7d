// The files of a small app, each with the texts that it may have. The first is where it starts.
const inApp = (call) => `angular.module('app').${call};`;
const json = JSON.stringify;

const card = (name, bindings, member) =>
  inApp(`component('${name}', { templateUrl: 'card/card.html', bindings: ${json(bindings)},
    controller: function (cart) { this.${member} = cart.total(); } })`);

export const VERSIONS = {
  'src/main.js': [
    `import './cart'; import './card/card'; import './routes'; import '@lib/money'; import './till';
     angular.module('app', ['ui.router']);`,
    `import './cart'; import './card/card'; angular.module('app', []);`,
    `import './routes'; angular.module('app', ['extras']).run(function (TillService) {});`,
    'angular.module(',
  ],
  'src/names.js': [`export const CART = 'cart';`, `export const CART = 'basket';`, 'export {};'],
  'src/cart.js': [
    `import { CART } from './names'; ${inApp('service(CART, function () { this.total = () => 1; })')}`,
    inApp(`factory('cart', function (prices) { return { sum() {} }; })`),
    `// ng-next-ignore unknown-token\n${inApp(`service('cart', function (gone) { gone(); })`)}`,
  ],
  'src/till.js': [
    'export class TillService { constructor(cart) { cart.total(); } }',
    'export class TillService { constructor(carts) { carts.total(); } }',
  ],
  'src/card/card.js': [
    card('userCard', { user: '<' }, 'total'),
    card('userCard', { person: '<' }, 'sum'),
    card('userTile', {}, 'total'),
  ],
  'src/card/card.html': [
    '<p>{{ $ctrl.total | money }} {{ $ctrl.user.name }}</p>',
    '<p>{{ $ctrl.totl | mony }}</p><a ui-sref="home">Home</a>',
    '<p ng-include="\'home.html\'">{{ $ctrl. }}</p>',
  ],
  'src/routes.js': [
    `${inApp(`controller('Home', function ($scope) { $scope.me = {}; })`)}
     ${inApp(`config(function ($stateProvider) {
       $stateProvider.state('home', { templateUrl: 'home.html', controller: 'Home' }); })`)}`,
    inApp(`config(function ($stateProvider) {
      $stateProvider.state('start', { templateUrl: 'home.html', controller: 'Start' }); })`),
  ],
  'src/home.html': ['<user-card user="me"></user-card>', '<user-cart user="you"></user-cart>'],
  'src/lib/money.js': [
    inApp(`filter('money', () => String)`),
    `angular.module('extras', []).constant('prices', {});`,
  ],
  'src/old/lib/money.js': ['export {};', inApp(`filter('mony', () => String)`)],
  'index.html': [
    '<html ng-app="app"><script type="module" src="src/main.js"></script></html>',
    '<html ng-app="shop"><user-card></user-card></html>',
  ],
  'jsconfig.json': [
    json({ compilerOptions: { paths: { '@lib/*': ['./src/lib/*'] } } }),
    json({ compilerOptions: { paths: { '@lib/*': ['./src/old/lib/*'] } } }),
    '{ "compilerOptions": ',
  ],
  'vite.config.js': [
    `import ngNext from 'ng-next/vite'; export default { plugins: [ngNext({ module: 'app' })] };`,
    `import ngNext from 'ng-next/vite'; export default { plugins: [ngNext()] };`,
  ],
  '.gitignore': ['', 'src/old', 'cart.js'],
};

export const FOLDERS = ['src/card', 'src/lib', 'src/old'];

export const FIRST_VERSIONS = Object.fromEntries(
  Object.entries(VERSIONS).map(([name, [first]]) => [name, first]),
);
