import { expect } from 'chai';
import { convertsAlike } from '../support/convert.js';

/** A service `s` from the given factory, and a run block that uses it. */
const app = (factory, user, method = 'factory') => ({
  'service.js': `angular.module('app', []).${method}('s', function ($timeout, $q) {\n${factory}\n});`,
  'user.js': `angular.module('app').run(function (s, $timeout, $q, $rootScope) {\n${user}\n});`,
});
const COUNTER = `var count = 0;
function add() { return ++count; }
return { add: add, twice: function () { add(); return add(); } };`;

/** Each has a factory, a use of it, and what the class has to show. */
const CONVERTS = {
  'a method that is passed on': [
    COUNTER,
    '$q.when().then(s.add).then(report);',
    /this\.add = this\.add\.bind\(this\)/,
  ],
  'a method that is taken apart': [
    COUNTER,
    'var f = s.twice; report(f());',
    /this\.twice = this\.twice\.bind/,
  ],
  'a method that is only called': [
    COUNTER,
    'report(s.twice());',
    /^(?![^]*bind)[^]*\n +twice\(\) \{/,
  ],
  'a method passed on through a scope': [
    COUNTER,
    '$rootScope.held = s; report([1].map($rootScope.held.add));',
    /add\.bind/,
  ],
  'an object that is copied': [
    COUNTER,
    'var c = angular.extend({}, s); report([Object.keys(c), c.add()]);',
    /this\.add = add;/,
  ],
  'an object that is enumerated': [COUNTER, 'for (var key in s) report(key);', /this\.add = add;/],
  'an object that other code gets': [
    COUNTER,
    '$q.when(s).then(function (o) { report(Object.keys(o)); });',
    /this\.add = add;/,
  ],
  'a computed member': [
    COUNTER,
    "['count', 'add'].forEach(function (k) { report(typeof s[k]); });",
    /var count = 0/,
  ],
  'a member that is replaced': [
    COUNTER,
    'var old = s.add; s.add = function () { return -1; }; report([s.twice(), old()]);',
    /_add\(\)/,
  ],
  'a private name that others use': [
    COUNTER,
    "s.count = 'theirs'; report([s.add(), s.count]);",
    /this\._count/,
  ],
  'a private function named then': [
    'function then() { return 1; } return { get: function () { return then(); } };',
    'report([s.get(), typeof s.then]);',
    /_then\(\)/,
  ],
  'a function with its own this': [
    "'use strict'; var n = 1; function who() { return this === undefined; } return { ask: function () { return [n, who()]; } };",
    'report(s.ask());',
    /who\.call\(undefined\)/,
  ],
  'a callback with its own this': [
    'var n = 2; return { run: function () { return [1].map(function () { return this.k * n; }, { k: 3 }); } };',
    'report(s.run());',
    /const self = this;/,
  ],
  'a callback with its own arguments': [
    'var n = 2; return { run: function () { return [7].map(function () { return arguments[0] * n; }); } };',
    'report(s.run(1));',
    /self\.n/,
  ],
  'a stored callback': [
    'var told; return { set: function (f) { told = f; }, tell: function () { return told(1); } };',
    "s.set(function (x) { 'use strict'; return [x, this === undefined]; }); report(s.tell());",
    /told\.call\(undefined, 1\)/,
  ],
  'a constructor inside': [
    'function Item() { this.n = ++made; } var made = 0; return { Item: Item, make: function () { return new Item(); } };',
    'report([s.make().n, new s.Item().n, s.make() instanceof s.Item]);',
    /function Item/,
  ],
  'a variable that is set before its line': [
    'start(); var ready; function start() { ready = true; } return { get: function () { return ready; } };',
    'report(s.get());',
    /^(?![^]*= undefined)/,
  ],
  'a function that is read before its line': [
    'var early = late; var late = function () {}; return { get: function () { return typeof early; } };',
    'report(s.get());',
    /class/,
  ],
  'a hidden name': [
    'var n = 1; return { get: function (n) { return n; }, own: function () { var self = { n: n }; return [1].map(function () { return this.x + self.n + n; }, { x: 1 }); } };',
    'report([s.get(5), s.own()]);',
    /const that = this/,
  ],
  'a function with properties': [
    'function f() { return f.calls++; } f.calls = 0; return { f: f, g: function () { return f(); } };',
    'report([s.g(), s.f(), s.f.calls]);',
    /f\.calls = 0/,
  ],
  'a loop variable that is shared': [
    'for (var i = 0; i < 3; i++); return { get: function () { return i; } };',
    'report(s.get());',
    /var i = 0/,
  ],
  'a getter': [
    'var n = 1; return { get n() { return n; }, add: function () { n++; } };',
    's.add(); report(s.n);',
    /get n\(\)/,
  ],
  'a listener that is removed again': [
    'var seen = 0; function hear() { seen++; } return { run: function (e) { e.on("x", hear); e.triggerHandler("x"); e.off("x", hear); e.triggerHandler("x"); return seen; } };',
    "report(s.run(angular.element('<p>')));",
    /hear\.bind/,
  ],
  'a string over several lines': [
    'var text = "a\\\n    b";\nreturn { get: function () {\n  return text + `c\n  d`;\n} };',
    'report(s.get());',
    /class/,
  ],
  'a factory that returns this': [
    'this.n = 1; this.get = function () { return this.n; }; return this;',
    'report(s.get());',
    /\n +get\(\)/,
  ],
};

/** Each has a factory, a use of it, and the reason for leaving it. */
const STAYS = {
  'an undeclared variable': [
    'return { set: function () { leaked = 1; return leaked; } };',
    'report(s.set());',
    'implicit-global',
  ],
  'a this that is the window': [
    'function where() { return this === window; } return { get: function () { return where(); } };',
    'report(s.get());',
    'sloppy-this',
  ],
  'arguments that follow a parameter': [
    'return { get: function (a) { a = 2; return arguments[0]; } };',
    'report(s.get(1));',
    'sloppy-code',
  ],
  'a function in a block': [
    'return { get: function () { if (true) { function f() { return 1; } } return f(); } };',
    'report(s.get());',
    'sloppy-code',
  ],
  'a write to a frozen object': [
    'var o = Object.freeze({ n: 1 }); return { get: function () { o.n = 2; return o.n; } };',
    'report(s.get());',
    'sloppy-code',
  ],
  'an octal number': [
    'return { get: function () { return 010; } };',
    'report(s.get());',
    'unproven',
  ],
  eval: [
    'var n = 1; return { get: function () { return eval("n"); } };',
    'report(s.get());',
    'eval',
  ],
  'two results': ['if (!$q) return {}; return { n: 1 };', 'report(s.n);', 'several-results'],
  'a function as the result': ['return function () { return 1; };', 'report(s());', 'no-object'],
  'a getter on a copied object': [
    'return { get n() { return 1; } };',
    'report(Object.keys(s));',
    'own-keys',
  ],
};

describe('convert: what changes meaning in a class', () => {
  for (const [title, [factory, user, shows]] of Object.entries(CONVERTS)) {
    it(`converts ${title}`, async () => {
      const { files, left } = await convertsAlike(app(factory, user));
      expect(left).to.eql([]);
      expect(files['service.js']).to.include(".service('s', class").and.to.match(shows);
    });
  }

  for (const [title, [factory, user, code]] of Object.entries(STAYS)) {
    it(`leaves ${title}`, async () => {
      const before = app(factory, user);
      const { files, left } = await convertsAlike(before);
      expect(files).to.eql(before);
      expect(left.map((one) => one.code)).to.eql([code]);
    });
  }

  it('does not make a method of what an early return skips', async () => {
    await convertsAlike(
      app('if ($q) return; this.f = function () {};', 'report(typeof s.f);', 'service'),
    );
  });

  it('keeps an interceptor bound', async () => {
    const { files } = await convertsAlike({
      'app.js': `angular.module('app', [])
        .factory('stamp', function () { var n = 7; return { request: function (config) { report(n); return config; } }; })
        .config(function ($httpProvider) { $httpProvider.interceptors.push('stamp'); })
        .run(function ($templateRequest) { $templateRequest('a.html'); });`,
      'a.html': 'a',
    });
    expect(files['app.js']).to.include('this.request.bind(this)');
  });

  it("sees what templates do with a controller's members", async () => {
    const { files } = await convertsAlike({
      'app.js': `angular.module('app', [])
        .controller('Home', function () {
          var vm = this, secret = 'mine';
          vm.get = function () { return secret; };
          vm.plain = function () { return secret; };
        })
        .controller('Other', function () { var n = 1; this.a = 1; this.f = function () { return n; }; })
        .component('caller', { bindings: { fn: '<' }, template: '{{ $ctrl.fn() }}' });`,
      'index.html': `<p ng-controller="Home as vm"><caller fn="vm.get"></caller> [{{ vm.secret }}] {{ vm.plain() }}</p>
        <p ng-controller="Other as vm"><i ng-repeat="(key, value) in vm">{{ key }}</i></p>`,
    });
    expect(files['app.js']).to.include('this.get.bind').and.not.to.include('this.plain.bind');
  });

  it('keeps a variable apart from a binding of the same name', async () => {
    await convertsAlike({
      'app.js': `angular.module('app', []).component('card', {
        bindings: { user: '@' },
        controller: function () { var user = 'inner'; this.get = function () { return user; }; },
        template: '{{ $ctrl.get() }}',
      });`,
      'index.html': '<card user="outer"></card>',
    });
  });

  it('binds what a component hands out through a controller that it requires', async () => {
    await convertsAlike({
      'app.js': `angular.module('app', [])
        .component('tabs', { transclude: true, template: '<p ng-transclude></p>', controller: function () { var n = 3; this.get = function () { return n; }; } })
        .component('tab', { require: { parent: '^tabs' }, controller: function () { var vm = this; vm.$onInit = function () { report([0].map(vm.parent.get)); }; } });`,
      'index.html': '<tabs><tab></tab></tabs>',
    });
  });

  it('keeps the keys of a controller that another extends', async () => {
    await convertsAlike({
      'app.js': `angular.module('app', [])
        .controller('Base', function () { var n = 1; this.get = function () { return n; }; })
        .controller('Child', function ($controller) {
          angular.extend(this, $controller('Base'));
          this.own = function () { return this.get() + 1; };
        });`,
      'index.html': '<p ng-controller="Child as vm">{{ vm.own() }}</p>',
    });
  });

  it('leaves a function that is called, or that reads its alias', async () => {
    const { left } = await convertsAlike({
      'app.js': `function Base() { this.n = 1; }
      angular.module('app', []).controller('Base', Base)
        .controller('Child', function () { Base.call(this); })
        .controller('Early', function ($scope) { $scope.vm.n = 2; });`,
      'index.html':
        '<p ng-controller="Child as vm">{{ vm.n }}</p><p ng-controller="Early as vm">{{ vm.n }}</p>',
    });
    expect(left.map(({ name, code }) => `${name} ${code}`)).to.eql([
      'Base used-otherwise',
      'Early alias-read',
    ]);
  });

  it("shares a directive's state among its elements, and binds what a required controller hands out", async () => {
    await convertsAlike(
      {
        'app.js': `angular.module('app', [])
          .directive('list', function () {
            return { controller: function () { var n = 5; this.get = function () { return n; }; } };
          })
          .directive('item', function () {
            var count = 0;
            function template() { return 'x'; }
            return {
              require: '^list',
              multiElement: true,
              link: function (scope, element, attrs, list) { element.text(++count + template() + [0].map(list.get)); },
            };
          });`,
        'index.html': '<div list><p item-start></p><p item-end></p><p item></p><p item></p></div>',
      },
      { kinds: ['native', 'es5'] },
    );
  });
});
