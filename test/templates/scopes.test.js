import { expect } from 'chai';
import { checkMarks, doubtsOf, pageWith } from './support.js';

describe('templates: scopes', () => {
  it('keeps the names of a loop inside it', () => {
    checkMarks(
      pageWith(`<p ng-repeat="(key, row) in $ctrl.name as shown track by row.id" title="{{key}}">{{row}}</p>
        {{shown.length}}
        {{row}} <!-- @error -->
        <dt ng-repeat-start="term in $ctrl.name"></dt><i>{{term}}</i><dd ng-repeat-end>{{term}}</dd>
        {{term}} <!-- @error -->
        <select ng-model="chosen" ng-options="o.id as o.label group by o.kind for o in $ctrl.name"></select>
        <select ng-model="chosen" ng-options="p.id for o in $ctrl.name"></select> <!-- @error -->`),
    );
  });

  it('lets inner names hide an alias', () => {
    checkMarks(
      pageWith(
        `<p ng-repeat="$ctrl in [1]">{{$ctrl.anything}}</p>
        <p ng-if="$ctrl.name" ng-controller="Inner as $ctrl">{{$ctrl.inner}}
          {{$ctrl.name}} <!-- @error -->
        </p>`,
        undefined,
        `app.controller('Inner', function () { this.inner = 1; });`,
      ),
    );
  });

  it('names the right alias, also in a model', () => {
    const { findings } = checkMarks(pageWith('<input ng-model="vm.name"> <!-- @error -->'));
    expect(findings[0]).to.include({
      code: 'wrong-alias',
      fix: 'Reach the controller by its alias, as in $ctrl.name.',
    });
  });

  it('suggests the alias where it is forgotten', () => {
    const { findings } = checkMarks(pageWith('{{name}} <!-- @error -->'));
    expect(findings[0].fix).to.include('Did you mean $ctrl.name?');
  });

  it('allows the locals of a callback binding, and checks the rest of it', () => {
    const picker = `app.component('myPicker', { bindings: { onPick: '&' } });`;
    checkMarks(
      pageWith(
        `<my-picker on-pick="$ctrl.name(item, other.id)"></my-picker>
        <my-picker on-pick="$ctrl.pick(item)"></my-picker> <!-- @error -->
        <my-picker on-pick="pick(item)"></my-picker> <!-- @error -->`,
        undefined,
        picker,
      ),
    );
  });

  it('gives transcluded content the outer scope, and adds what a directive publishes', () => {
    const directives = `app.component('myBox', { transclude: { head: 'boxHead' }, bindings: { size: '<' } })
      .directive('withClock', () => ({ scope: true, controller() { this.now = 1; }, controllerAs: 'clock' }))
      .directive('myRows', () => ({ transclude: true, link(scope, element, attrs, c, transclude) {} }));`;
    checkMarks(
      pageWith(
        `<my-box><box-head>{{$ctrl.name}}</box-head>
          {{$ctrl.size}} <!-- @error -->
        </my-box>
        <p with-clock>{{clock.now}}
          {{clock.then}} <!-- @error -->
        </p>
        <my-rows>{{row.anything}}</my-rows>
        <p dir-paginate="entry in $ctrl.name">{{entry}}</p>`,
        undefined,
        directives,
      ),
    );
  });

  it('lets a routed template inherit from around the outlet, and no further', () => {
    checkMarks({
      'index.html':
        '<html ng-app="app"><body ng-controller="Shell as shellCtrl"><div ng-view></div>',
      'home.html': `{{vm.title}} {{shellCtrl.user}} {{version}} {{fromShell}} {{$resolve.x}}
        {{$ctrl.title}} <!-- @error -->
        {{nowhere}} <!-- @error -->`,
      'main.js': `angular.module('app', ['ngRoute'])
        .controller('Shell', function ($scope) { this.user = $scope.fromShell = 1; })
        .component('myCard', { template: '{{$ctrl}}' })
        .run(function ($rootScope) { $rootScope.version = 1; })
        .config(function ($routeProvider) {
          $routeProvider.when('/', { templateUrl: 'home.html', controllerAs: 'vm', controller: function () { this.title = 1; } });
        });`,
    });
  });

  it("checks the members of a parent state's controller", () => {
    checkMarks({
      'index.html': '<html ng-app="app"><ui-view></ui-view>',
      'main.js': `angular.module('app', ['ui.router']).config(($stateProvider) => $stateProvider
        .state('team', { template: '<ui-view></ui-view>', controllerAs: 'team', controller() { this.size = 1; } })
        .state('team.list', { template: '{{team.size}}' +
          '{{team.missing}}' })); // @error`,
    });
  });

  it('knows what is put on the root scope by a path, and by a directive in a class', () => {
    const more = `app.run(($rootScope) => _.set($rootScope, 'nav.isOpen', true))
      .directive('withClock', () => ({ restrict: 'C', link(scope) { scope.now = 1; } }));`;
    checkMarks({
      ...pageWith(
        '<p ng-if="1" class="wide with-clock">{{now}}</p>\n{{now}} <!-- @error -->',
        undefined,
        more,
      ),
      'index.html': '<html ng-app="app"><p ng-if="nav.isOpen">',
    });
  });

  it("knows the names that AngularJS adds, and that JavaScript's are not among them", () => {
    const { findings } = checkMarks(
      pageWith(`{{Math.abs($id)}} <!-- @error -->
        <p ng-repeat="a in []" ng-click="$ctrl.name($event, $index, $last)"></p>
        <p ng-click="$ctrl.name($evnet)"></p> <!-- @error -->
        {{$index}} <!-- @error -->`),
    );
    expect(findings[0].fix).to.include('globals of JavaScript');
    expect(findings[1].fix).to.include('Did you mean $event?');
  });

  it('cannot tell whose $ctrl it is inside the component of an unread library', () => {
    const report = checkMarks({
      'page.html': '<pf-list>{{$ctrl.rows}}</pf-list>\n{{$ctrl.rows}} <!-- @error -->',
      'main.js': `angular.module('app', ['patternfly']).component('thePage', {
        templateUrl: 'page.html', controllerAs: 'vm', controller() { this.rows = []; } });`,
    });
    expect(doubtsOf(report).join()).to.include('$ctrl');
  });

  it('lets a page that it has not seen have the controllers that nothing else uses', () => {
    checkMarks({
      'home.html':
        '{{shell.user}} {{total}}\n{{totla}} <!-- @error -->\n{{shell.gone}} <!-- @error -->',
      'main.js': `angular.module('app', ['ngRoute']).config(function ($routeProvider) {
        $routeProvider.when('/', { templateUrl: 'home.html', controller: function ($scope) { $scope.total = 1; } });
      }).controller('Shell', function () { this.user = 1; });`,
    });
  });

  it("gives a page, and a modal without a scope, no other controller's alias", () => {
    checkMarks({
      'index.html': `<html ng-app="app"><p ng-controller="List as list">{{list.rows}}</p>
        {{list.rows}} <!-- @error -->`,
      'main.js': `angular.module('app', []).component('myCard', { template: '{{$ctrl}}' })
        .controller('List', function ($uibModal, $scope) {
          this.rows = [];
          $uibModal.open({ template: '{{list.rows}}', scope: $scope });
          $uibModal.open({ template: '{{$ctrl.rows}}', controller: 'List as vm' }); // @error
        });`,
    });
  });

  it('lets a link function transclude with names of its own', () => {
    const more = `app.directive('myEach', () => ({ transclude: 'element', link(scope, a, b, c, clone) {
      const inner = scope.$new(); inner.each = 1; clone(inner, append); } }));`;
    checkMarks(pageWith('<p my-each>{{each}}</p>\n{{each}} <!-- @error -->', undefined, more));
  });

  it("lets a template inherit what a library's directive puts on a scope", () => {
    checkMarks({
      'index.html': '<html ng-app="app"><form-field><my-legend></my-legend></form-field></html>',
      'legend.html': '{{showTitle()}} {{isLoading}}\n{{showCaption()}} <!-- @error -->',
      'card.html': '{{showTitle()}} <!-- @error -->',
      'main.js': `import 'forms';
        angular.module('app', ['forms'])
          .directive('myLegend', () => ({ scope: true, templateUrl: 'legend.html' }))
          .component('myCard', { templateUrl: 'card.html' });`,
      'node_modules/forms/package.json': '{ "name": "forms", "main": "index.js" }',
      'node_modules/forms/index.js': `angular.module('forms', [])
        .run(['$rootScope', function ($rootScope) { $rootScope.isLoading = false; }])
        .directive('formField', function () {
          return { link: function (scope) { scope.showTitle = function () {}; } };
        });`,
    });
  });

  it("checks the collection of another library's loop", () => {
    checkMarks(pageWith('<p dir-paginate="row in $ctrl.missing">{{row}}</p> <!-- @error -->'));
  });

  it('takes `$scope.vm = this` for an alias', () => {
    const controller = 'function ($scope) { $scope.vm = this; this.name = 1; }';
    checkMarks(pageWith('{{vm.name}}\n{{vm.missing}} <!-- @error -->', controller));
  });
});
