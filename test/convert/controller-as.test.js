import { expect } from 'chai';
import { convertsAlike } from '../support/convert.js';

const flags = ['--controller-as', 'vm'];
const act = (page) => {
  for (const button of page.window.document.querySelectorAll('button')) button.click();
};
const LIST = `angular.module('app', []).controller('List', function ($scope) {
  $scope.count = 1;
  $scope.add = function () { $scope.count++; };
})`;
const staying = ({ leftOnScope }) => leftOnScope.map(({ names, code }) => `${names} ${code}`);

describe('convert --controller-as', () => {
  it('moves names, with their uses in templates, includes and watches', async () => {
    const { files, leftOnScope } = await convertsAlike(
      {
        'app.js': `angular.module('app', []).controller('List', ['$scope', function ($scope) {
  $scope.items = ['a'];
  $scope.add = function () { $scope.items.push('b'); };
  $scope.$watch('items.length', function (length) { report(length); });
}]);`,
        'index.html': `<div ng-controller="List"><button ng-click="add()"></button><div ng-include="'row.html'"></div></div>`,
        'row.html': '<b ng-repeat="item in items track by $index">{{ item }}/{{items.length}}</b>',
      },
      { flags, act },
    );
    expect(leftOnScope).to.eql([]);
    expect(files['index.html']).to.include(
      'ng-controller="List as vm"><button ng-click="vm.add()">',
    );
    expect(files['row.html']).to.equal(
      '<b ng-repeat="item in vm.items track by $index">{{ item }}/{{vm.items.length}}</b>',
    );
    expect(files['app.js'])
      .to.include("$watch('vm.items.length'")
      .and.not.to.include('$scope.items');
  });

  it("uses a component's own alias, gives a directive one, and drops a $scope that is not needed", async () => {
    const { files } = await convertsAlike(
      {
        'app.js': `angular.module('app', [])
  .component('one', { template: '{{ text }}', controller: ['$scope', function ($scope) { $scope.text = 'one'; }] })
  .directive('two', function () {
    return { scope: { given: '@' }, template: '{{ word }} {{ given }}', controller: function ($scope) { $scope.word = 'two'; } };
  });`,
        'index.html': '<one></one><two given="x"></two>',
      },
      { flags },
    );
    expect(files['app.js'])
      .to.include('{{ $ctrl.text }}')
      .and.to.include('{{ vm.word }} {{ given }}');
    expect(files['app.js']).not.to.include('$scope');
  });

  it('follows a route to its template', async () => {
    const { files } = await convertsAlike(
      {
        'app.js': `${LIST.replace('[]', "['ngRoute']")}.config(function ($routeProvider) {
  $routeProvider.otherwise({ controller: 'List', templateUrl: 'list.html' });
});`,
        'index.html': '<div ng-view></div>',
        'list.html': '<button ng-click="add()">{{ count }}</button>',
      },
      { flags, act, libs: ['ngRoute'] },
    );
    expect(files['app.js']).to.include("controller: 'List as vm'");
    expect(files['list.html']).to.equal('<button ng-click="vm.add()">{{ vm.count }}</button>');
  });

  const KEPT = {
    'a child scope assigns': ['', '<p ng-if="true"><button ng-click="count = 9"></button></p>'],
    'markup reads through $parent': ['', '<p ng-if="true">{{ $parent.count }}</p>'],
    'an inner controller reads': [
      ".controller('Inner', function ($scope) { report($scope.count); })",
      '<p ng-controller="Inner"></p>',
    ],
    "a directive's link reads": [
      ".directive('peek', function () { return function (scope) { report(scope.count); }; })",
      '<p peek></p>',
    ],
    'a directive evaluates': [
      ".directive('say', function () { return function (scope, element, attrs) { report(scope.$eval(attrs.what)); }; })",
      '<p say what="count"></p>',
    ],
  };
  for (const [title, [code, html]] of Object.entries(KEPT)) {
    it(`keeps on the scope a name that ${title}`, async () => {
      const page = `<div ng-controller="List"><button ng-click="add()">{{ count }}</button>${html}</div>`;
      const result = await convertsAlike(
        { 'app.js': `${LIST}${code};`, 'index.html': page },
        { flags, act },
      );
      expect(staying(result)).to.eql(['count unknown-use']);
      expect(result.files['index.html']).to.include('ng-click="vm.add()">{{ count }}');
    });
  }

  it('keeps a name that the scope inherits before it has its own', async () => {
    const result = await convertsAlike(
      {
        'app.js':
          "angular.module('app', []).controller('Inner', function ($scope) { $scope.n = $scope.n + 1; });",
        'index.html': '<div ng-init="n = 1"><p ng-controller="Inner">{{ n }}</p></div>',
      },
      { flags },
    );
    expect(staying(result)).to.eql(['n unknown-use']);
  });

  it('moves nothing where the alias would hide another, or the scope is handed on', async () => {
    const result = await convertsAlike(
      {
        'app.js': `${LIST}.controller('Outer', function () { this.title = 'outer'; })
  .controller('Loose', function ($scope) { $scope.n = 1; report(Object.keys($scope).includes('n')); });`,
        'index.html': `<div ng-controller="Outer as vm"><p ng-controller="List">{{ vm.title }} {{ count }}</p></div>
<p ng-controller="Loose">{{ n }}</p>`,
      },
      { flags },
    );
    expect(staying(result)).to.eql(['count,add alias-taken', 'n scope-escapes']);
  });
});
