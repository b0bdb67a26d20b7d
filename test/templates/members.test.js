import { expect } from 'chai';
import { checkMarks, doubtsOf, pageWith } from './support.js';

const MARKUP = '{{$ctrl.given}}\n{{$ctrl.missing}} <!-- @error -->';

/** Each gives the controller `Page` a member `given`. */
const GIVING = {
  this: 'function Page() { this.given = 1; }',
  'an alias of this': 'function Page() { var me = this; load(function () { me.given = 1; }); }',
  'an alias that is assigned later': 'function Page() { var vm; vm = this; vm.given = 1; }',
  'a bound callback': 'function Page() { load(function () { this.given = 1; }.bind(this)); }',
  'the prototype': 'function Page() {} Page.prototype.given = function () {};',
  'a method of the prototype':
    'function Page() {} Page.prototype.go = function () { this.given = 1; };',
  'a prototype object':
    'function Page() {} Page.prototype = { go: function () { this.given = 1; } };',
  'an alias of the prototype': 'function Page() {} var p = Page.prototype; p.given = 1;',
  'an extended prototype': 'function Page() {} angular.extend(Page.prototype, { given: 1 });',
  'Object.create': `function Base() {} Base.prototype.given = 1;
    function Page() {} Page.prototype = Object.create(Base.prototype);`,
  'a parent constructor':
    'function Base() { this.given = 1; } function Page() { Base.call(this); }',
  'an inherits helper':
    'function Base() { this.given = 1; } function Page() {} util.inherits(Page, Base);',
  'a parent class':
    'class Base { given() {} } class Middle extends Base {} class Page extends Middle {}',
  'a mixin class':
    'const Mix = (Base) => class extends Base { given() {} }; class Page extends Mix(class {}) {}',
  'a getter': 'class Page { get given() { return 1; } }',
  destructuring: 'function Page(o) { ({ a: this.a, b: this.given = 2 } = o); }',
  'array destructuring': 'class Page { async go() { [this.given] = await load(); } }',
  'counting up': 'function Page() { this.given++; }',
  'Object.assign': 'function Page(given) { Object.assign(this, { given }); }',
  defineProperty: 'function Page() { Object.defineProperty(this, "given", { value: 1 }); }',
  'a helper': 'function add(a, b) { b.given = 1; } function Page() { add(1, this); }',
  'a returned object': 'function Page() { var vm = {}; vm.given = 1; return vm; }',
  'another controller': `angular.module('app').controller('Base', function () { this.given = 1; });
    function Page($controller) { angular.extend(this, $controller('Base')); }`,
  '$injector.invoke':
    'function Base() { this.given = 1; } function Page($injector) { $injector.invoke(Base, this); }',
  'a parent that is injected': `angular.module('app').factory('Base', ['$q', function ($q) {
    function Base() {} Base.prototype.given = 1; return Base; }]);
    function Page(Base) { angular.extend(this, new Base()); }`,
  'a function of a service': `angular.module('app').factory('mixins', function () {
    return { paging: function () { this.given = 1; } }; });
    function Page(mixins, $injector) { $injector.invoke(mixins.paging, this); }`,
  'a class that Babel has lowered': `var Page = function () { function Page() { _classCallCheck(this, Page); }
    _createClass(Page, [{ key: 'go', value: function () { this.given = 1; } }]); return Page; }();`,
  'a path': 'function Page() { _.set(this, "given.inner", 1); }',
  'an expression in a string': 'function Page($scope) { $scope.$eval("$ctrl.given = 1"); }',
  'the scope': 'function Page($scope) { $scope.$ctrl.given = 1; }',
  'a path on the scope': 'function Page($scope, store) { store.$bindTo($scope, "$ctrl.given"); }',
  'a deep copy by jQuery': 'function Page() { $.extend(true, this, { given: 1 }); }',
  'angular.copy': 'function Page() { angular.copy({ given: 1 }, this); }',
  setPrototypeOf: 'function Page() { Object.setPrototypeOf(this, { given: 1 }); }',
  'the descriptors of Object.create': `function Base() {}
    function Page() {} Page.prototype = Object.create(Base.prototype, { given: { value: 1 } });`,
  'a parent that a wrapping function gets': `function Base() { this.given = 1; }
    var Page = (function (parent) { return function () { parent.call(this); }; })(Base);`,
  'a constructor that may leave early':
    'function Page($state) { if (away) return $state.go("home"); this.given = 1; }',
};

const DYNAMIC = {
  'a computed key': 'function Page(key) { this[key] = 1; }',
  'a copy of unknown data': 'function Page(data) { angular.extend(this, data); }',
  'a parent from a library': 'class Page extends require("some-library").Base {}',
  'a helper from a library': 'function Page() { require("some-library").decorate(this); }',
  'a helper that copies':
    'function fill(to, from) { Object.assign(to, from); } function Page(o) { fill(this, o); }',
  "a service's data": `angular.module('app').value('user', {});
    function Page(user) { angular.extend(this, user); }`,
  'a curried helper': 'function Page($ngRedux) { $ngRedux.connect(select)(this); }',
  'a returned service': 'function Page(store) { return store; }',
  'a proxy': 'function Page() { this.a = 1; return new Proxy(this, traps); }',
  'an unknown prototype': 'function Page(parent) { this.__proto__ = parent; }',
  'another controller under its alias': `angular.module('app').controller('Other', function () {});
    function Page($controller, $scope) { $controller('Other as $ctrl', { $scope: $scope }); }`,
  "another library's decorator": '@Connected class Page {}',
};

describe('templates: members', () => {
  for (const [name, code] of Object.entries(GIVING)) {
    it(`counts what comes from ${name}`, () => {
      expect(doubtsOf(checkMarks(pageWith(MARKUP, 'Page', code)))).to.deep.equal([]);
    });
  }

  for (const [name, code] of Object.entries(DYNAMIC)) {
    it(`cannot tell after ${name}`, () => {
      const doubts = doubtsOf(checkMarks(pageWith('{{$ctrl.anything}}', 'Page', code)));
      expect(doubts).to.have.length(1);
      expect(doubts[0]).to.include('$ctrl.anything');
    });
  }

  it('follows parents through imports, re-exports and globals', () => {
    checkMarks({
      'page.html': '{{$ctrl.a + $ctrl.b + $ctrl.c + $ctrl.d}}\n{{$ctrl.missing}} <!-- @error -->',
      'old.js': 'function Old() { this.a = 1; }',
      'base.ts':
        'export default class extends Old { constructor(private b: B) { super(); } c?: 1; }',
      'index.ts': 'export { default as Base } from "./base";',
      'main.ts': `import { Base } from './index';
        class Page extends Base { d = 1; static missing = 1; }
        angular.module('app', []).component('thePage', { templateUrl: 'page.html', controller: Page });`,
    });
  });

  it('follows a namespace that each script reopens, and a prototype across files', () => {
    const report = checkMarks({
      'page.html': `{{$ctrl.a + $ctrl.b + $ctrl.c + $ctrl.d}}
        {{$ctrl['missing']}} <!-- @error -->`,
      'base.js': `var Shop = Shop || {};
        Shop.Base = function () { this.a = 1; };
        Shop.Base.prototype = { load: function () { this.b = 1; } };`,
      'cart.js': `(function (shop) {
          shop.Cart = function () { shop.Base.call(this); };
          shop.Cart.prototype.c = function () {};
        })(window.Shop = window.Shop || {});`,
      'main.js': `Shop.Cart.prototype.pay = function () { this.d = 1; };
        angular.module('app', []).component('thePage', { templateUrl: 'page.html', controller: Shop.Cart });`,
    });
    expect(doubtsOf(report)).to.deep.equal([]);
  });

  it('follows a controller that is copied into a namespace', () => {
    checkMarks({
      'page.html': MARKUP,
      'page.js':
        'Shop.pages = _.extend(Shop.pages || {}, { Cart: function () { this.given = 1; } });',
      'main.js': `angular.module('app', []).component('thePage', { templateUrl: 'page.html', controller: Shop.pages.Cart });`,
    });
  });

  it('follows the modules of RequireJS', () => {
    checkMarks({
      'page.html': MARKUP,
      'page.js': 'define([], function () { return function () { this.given = 1; }; });',
      'main.js': `define(['angular', './page', 'text!./page.html'], function (angular, Page, html) {
        return angular.module('app', []).component('thePage', { template: html, controller: Page }); });`,
    });
  });

  it('reports a controller that is neither registered nor on the scope', () => {
    const report = checkMarks({
      'index.html': `<html ng-app="app"><div ng-controller="UserCtrl">
        <p ng-controller="user.ctrl"></p></div>
        <p ng-controller="Lazy as lazy">{{lazy.a}}</p> <!-- @error -->
        <p ng-controller="UserCtlr as user"></p> <!-- @error -->`,
      'main.js': `angular.module('app', []).controller('UserCtrl', function ($scope) {
          $scope.user = { ctrl: window.other }; })
        .component('aB', { template: '<p></p>', controller: 'UsersCtrl' }); // @error`,
    });
    expect(doubtsOf(report).join()).to.include('lazy.a');
  });

  it('follows namespaces across files', () => {
    checkMarks({
      'a.ts': 'namespace App { export class Page { given = 1; } }',
      'page.html': MARKUP,
      'b.ts': `namespace App {
        angular.module('app', []).component('thePage', { templateUrl: 'page.html', controller: App.Page });
      }`,
    });
  });

  it('counts bindings, requirements and what the template assigns', () => {
    checkMarks({
      'page.html': `{{$ctrl.bound}} {{$ctrl.tabs}} {{$ctrl.a}} {{$ctrl.b}} {{$ctrl.c}} {{$ctrl.d}} {{$ctrl.e.x}}
        <form name="$ctrl.a" ng-init="$ctrl.b = 1" ng-ref="$ctrl.c"><input ng-model="$ctrl.e.x"></form>
        <the-page bound="$ctrl.d" ng-click="$ctrl.bound = 1"></the-page>
        <input ng-model="$ctrl.buond"> <!-- @error -->`,
      'main.js': `angular.module('app', []).component('thePage', {
        templateUrl: 'page.html', bindings: { bound: '=' }, require: { tabs: '^' } });`,
    });
  });

  it('puts the bindings of a directive on its scope or its controller', () => {
    checkMarks({
      'main.js': `angular.module('app', []).directive('onScope', function () {
        return { scope: { a: '<' }, controller: function () {}, controllerAs: 'vm', link: function (s) { s.b = 1; },
          template: '{{a + b}}' +
            '{{vm.a}}' }; // @error
      }).directive('onController', ['$q', function ($q) {
        var definition = { scope: { a: '<' }, bindToController: true, controller: 'Named as vm' };
        definition.template = '{{vm.a + vm.c}}' +
          '{{a}}'; // @error
        return definition;
      }]).controller('Named', ['$q', function (q) { this.c = 1; }]);`,
    });
  });

  it('knows what is put on the scope, also under another name and by a parent', () => {
    checkMarks({
      'page.html': '{{first + second + third}}\n{{frist}} <!-- @error -->',
      'main.js': `angular.module('app', []).controller('Base', function ($scope) { $scope.third = 1; })
        .component('thePage', { templateUrl: 'page.html', controller: ['$scope', '$controller', function (s, $controller) {
          s.first = 1;
          angular.extend(s, { second: 2 });
          $controller('Base', { $scope: s });
        }] });`,
    });
  });

  it('reports a shared template only where every controller lacks the member', () => {
    const other = `app.component('otherPage', { templateUrl: 'page.html', bindings: { given: '<' } });`;
    const { findings } = checkMarks(pageWith(MARKUP, undefined, other));
    expect(findings).to.have.length(1);
  });

  it('lets a directive that requires the controller add to it', () => {
    const child = `app.directive('child', function () {
      return { require: '^thePage', link: function (scope, element, attrs, page) { page.given = 1; } };
    });`;
    checkMarks(pageWith(MARKUP, undefined, child));
  });

  it("reads ng-next's decorators, statics and conventions", () => {
    checkMarks({
      'main.ts': `import { Alias, Bind, Component, Controller, Expose, Inject, Property, State, View } from 'ng-next';
        class Base { @Bind('<', 'the-id') id; }
        @Component('my-card') @Alias('vm')
        @View('<content></content>{{vm.id + vm.title + vm.$q + vm.lost}}') // @error
        export class Card extends Base { @Property title; @Inject $q; }
        export class ListComponent {
          static bindings = { items: '<' };
          static template = '<my-card the-id="$ctrl.items" bind-title="1" title="a"></my-card>' +
            '<my-card the-idd="1"></my-card>'; // @error
        }
        @State({ name: 'home', url: '/' })
        @View('<list items="$ctrl.all" ng-click="go($ctrl.lost)"></list>') // @error
        export class Home { all = []; @Expose go() {} }
        angular.module('app', []);`,
    });
  });
});
