import { expect } from 'chai';
import { converted, convertsAlike } from '../support/convert.js';

const lines = (...texts) => `${texts.join('\n')}\n`;
const outputOf = (code, name = 'app.js', ...flags) =>
  converted({ [name]: code }, ...flags).files[name];

describe('convert: what it writes', () => {
  it('puts the class above a registration that relied on hoisting, with its comments', () => {
    const code = `/** @license MIT */
(function () {
    "use strict";

    angular.module("app").factory("cart", cart);

    /**
     * Holds what is to be bought.
     * @ngInject
     */
    cart.$inject = ["$http", "$log"];
    function cart($http, $log) {
        var items = []; // In order.
        var service = {
            add: add,
            limit: 3
        };
        $log.info("made");

        return service;

        ////////////////

        // Adds one.
        function add(item) {
            return $http.post("/cart", item).then(function () {
                items.push(item);
            });
        }
    }
})();
`;
    expect(outputOf(code)).to.equal(`/** @license MIT */
(function () {
    "use strict";

    /**
     * Holds what is to be bought.
     */
    class Cart {
        constructor($http, $log) {
            this.$http = $http;

            this.items = []; // In order.
            this.limit = 3;
            $log.info("made");
        }

        // Adds one.
        add(item) {
            return this.$http.post("/cart", item).then(() => {
                this.items.push(item);
            });
        }
    }

    angular.module("app").service("cart", Cart);
})();
`);
  });

  it('keeps tabs, line ends, a byte order mark and the lack of semicolons, and adds no global', () => {
    const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    const code = lines(
      "app.controller('Home', ['$scope', function ($scope) {",
      '\t$scope.count = 0',
      '',
      '\t$scope.add = function () {',
      '\t\t$scope.count++',
      '\t}',
      '}])',
    );
    const result = lines(
      "app.controller('Home', class Home {",
      '\tconstructor($scope) {',
      '\t\tthis.$scope = $scope',
      '',
      '\t\t$scope.count = 0',
      '',
      '\t\t$scope.add = this.add.bind(this)',
      '\t}',
      '',
      '\tadd() {',
      '\t\tthis.$scope.count++',
      '\t}',
      '})',
    );
    expect(outputOf(windows(code))).to.equal(windows(result));
  });

  it('writes decorators in a file with imports, unless it is asked to keep the calls', () => {
    const code = `import angular from 'angular';

function Clock($interval) {
  this.$interval = $interval;
  this.ticks = 0;
}

/** Starts it. */
Clock.prototype.start = function () {
  var that = this;
  this.$interval(function () {
    that.ticks++;
  });
};

export default angular
  .module('app', [])
  .service('clock', Clock)
  // Shows it.
  .component('clockFace', {
    bindings: { size: '<' },
    controller: function (clock) {
      this.$onInit = () => clock.start();
    },
  }).name;
`;
    expect(outputOf(code)).to.equal(`import angular from 'angular';
import { Component, Service } from 'ng-next';

@Service('clock', { module: 'app' })
export class Clock {
  ticks = 0;

  constructor($interval) {
    this.$interval = $interval;
  }

  /** Starts it. */
  start() {
    this.$interval(() => {
      this.ticks++;
    });
  }
}

// Shows it.
@Component('clockFace', {
  module: 'app',
  bindings: { size: '<' },
})
export class ClockFaceController {
  constructor(clock) {
    this.clock = clock;
  }

  $onInit() {
    return this.clock.start();
  }
}

export default angular
  .module('app', []).name;
`);
    const kept = outputOf(code, 'app.js', '--keep-registrations');
    expect(kept).to.include(".service('clock', Clock)").and.not.to.include('ng-next');
  });

  const UNITS = `
  .factory('names', ['greeting', function (word) { return { of: function (who) { return word + who; } }; }])
  .filter('loud', ['suffix', function (suffix) { return function (text) { return text + suffix; }; }])
  .directive('stamp', ['names', function (names) { return function (scope, element) { element.text(names.of('D')); }; }])
  .controller('Home', ['names', function (names) { this.get = function () { return names.of('C'); }; }])
  .component('card', { controller: ['names', function (names) { this.text = names.of('K'); }], template: '{{ $ctrl.text }}' });`;
  const html = '<p ng-controller="Home as vm">{{ vm.get() | loud }}</p><p stamp></p><card></card>';
  const kinds = ['modern', 'es5', 'text'];

  it('keeps each kind of unit working in every build, with its call', async () => {
    const files = { 'app.js': `angular.module('app', ['fixtures'])${UNITS}`, 'index.html': html };
    const result = await convertsAlike(files, { kinds: ['native', ...kinds] });
    expect(result.converted).to.have.length(5);
    expect(result.files['app.js'])
      .to.include("['greeting', class Names")
      .and.not.to.include("['names'");
  });

  it('keeps each kind of unit working in every build, with a decorator', async () => {
    const code = `import angular from 'angular';\nangular.module('app', ['fixtures'])${UNITS}`;
    const result = await convertsAlike({ 'app.js': code, 'index.html': html }, { kinds });
    expect(result.converted.map(({ decorated }) => decorated)).to.eql(Array(5).fill(true));
  });

  it("converts a directive's controller that has a name too, and a prototype that is a literal", async () => {
    const result = await convertsAlike({
      'app.js': `(function () {
  angular.module('app', []).directive('tabs', tabs).controller('Tabs', Tabs);
  function tabs() { return { controller: Tabs, controllerAs: 'tabs', template: '{{ tabs.get() }}' }; }
  function Tabs() { this.n = 7; }
  Tabs.prototype = { constructor: Tabs, get: function () { return this.n; } };
})();`,
      'index.html': '<tabs></tabs>',
    });
    expect(result.converted.map((one) => one.class)).to.have.members(['TabsDirective', 'Tabs']);
  });

  it('keeps a call whose order or condition matters', async () => {
    const { converted: units } = await convertsAlike({
      'app.js': `import angular from 'angular';
const app = angular.module('app', []);
app.service('a', function () { this.n = 1; });
app.service('a', function () { this.n = 2; });
if (!app) app.service('b', function () {});
app.run(function (a, $injector) { report([a.n, $injector.has('b')]); });`,
    });
    expect(units.map(({ decorated }) => decorated)).to.eql([false, false, false]);
  });
});
