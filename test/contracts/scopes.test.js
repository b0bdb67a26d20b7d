import { expect } from 'chai';
import { codesOf, provesFault } from '../support/faults.js';
import {
  clicking,
  findingsOf,
  fromCase,
  ON_PAGE,
  pageWith,
  staysSilent,
  typing,
} from './support.js';

const withScope = (markup, body) =>
  pageWith(markup, '', `['$scope', function ($scope) { ${body} }]`);

describe('contracts: a name with no dot in a child scope', () => {
  provesFault('a model under ng-if', {
    ...fromCase('model-shadowed-in-child-scope'),
    codes: ['shadowed-model'],
    mend: [
      ['"remark"', '"draft.remark"'],
      ['$scope.remark', '$scope.draft.remark'],
    ],
    html: '<note-form></note-form>',
    observe: typing('#bad', 'Hi'),
    faulty: '/',
    mended: '/Hi',
  });

  provesFault('an assignment in a loop', {
    files: withScope(
      '<a ng-repeat="n in [2]" ng-click="tab = n"></a> {{tab}} <!-- @warning -->',
      '$scope.tab = 1;',
    ),
    codes: ['shadowed-model'],
    mend: [['tab = n', '$parent.tab = n']],
    ...ON_PAGE,
    observe: clicking('a'),
    faulty: '1',
    mended: '2',
  });

  provesFault('the item of a loop', {
    files: withScope(
      '<input ng-repeat="tag in tags track by $index" ng-model="tag"> {{tags[0]}} <!-- @warning -->',
      "$scope.tags = ['old'];",
    ),
    codes: ['shadowed-model'],
    mend: [['"tag"', '"tags[$index]"']],
    ...ON_PAGE,
    observe: typing('input', 'new'),
    faulty: 'old',
    mended: 'new',
  });

  staysSilent(
    'a name that only the child reads',
    withScope('<p ng-if="true"><input ng-model="query"> {{query}}</p>', "$scope.query = '';"),
  );
  staysSilent(
    'a value that is handed to the controller',
    withScope(
      '<input ng-if="true" ng-model="query" ng-change="find(query)"> {{query}}',
      "$scope.query = ''; $scope.find = (text) => { $scope.query = text; };",
    ),
  );
});

const formWith = (content, code) =>
  pageWith(`<form name="$ctrl.join">${content}</form> {{$ctrl.join.town.$valid}}`, code);

describe('contracts: the fields of a form', () => {
  provesFault('one that has no name', {
    ...fromCase('form-field-unknown'),
    codes: ['unknown-field'],
    mend: [['id="town"', 'name="town"']],
    html: '<join-form></join-form>',
    faulty: 'Give a nickname.',
    mended: 'Give a nickname. Give a town.',
  });

  it('offers the name that was meant', () => {
    const [{ marked, mended }] = findingsOf(formWith('<input name="towns" ng-model="$ctrl.a">'));
    expect(marked).to.equal('town');
    expect(mended).to.include('join.towns.$valid');
  });

  it('does not count a control without a model, or one of an inner form', () => {
    const files = formWith(
      '<input name="town"><p ng-form><input name="town" ng-model="$ctrl.a"></p>',
    );
    expect(findingsOf(files).map(({ code }) => code)).to.deep.equal(['unknown-field']);
  });

  const FIELD = '<input name="town" ng-model="$ctrl.a">';
  const WAYS = {
    'a component': formWith(
      '<town-box></town-box>',
      `.component('townBox', { template: '${FIELD}' })`,
    ),
    'an include': { ...formWith(`<p ng-include="'part.html'"></p>`), 'part.html': FIELD },
    'a computed name': formWith(`<input name="to{{'wn'}}" ng-model="$ctrl.a">`),
    'an inner form': formWith('<p ng-form="town"></p>'),
  };
  for (const [way, files] of Object.entries(WAYS))
    staysSilent(`a field from ${way}`, files, {
      ...ON_PAGE,
      observe: (page) => expect(page.text()).to.equal('true'),
    });
});

const clock = (body, markup = '<wall-clock ng-if="!$root.isGone"></wall-clock>') =>
  pageWith(
    markup,
    `.component('wallClock', { controller: ['$rootScope', '$scope', '$interval', function ($rootScope, $scope, $interval) {
      ${body}
    }] })`,
  );

/** Whether the clock still reports after it has been removed. */
async function runsOn(page) {
  page.apply('isGone = true');
  page.reports.length = 0;
  page.get('$rootScope').$broadcast('tick');
  await page.settle();
  return page.reports.length > 0;
}

describe('contracts: what outlives its component', () => {
  const LEAK = { ...ON_PAGE, observe: runsOn, faulty: true, mended: false };

  provesFault('a listener on the root scope', {
    ...LEAK,
    files: clock(`$rootScope.$on('tick', () => report(1)); // @warning`),
    codes: ['listener-leak'],
    mend: [['$rootScope.$on', '$scope.$on']],
  });

  provesFault('an interval that is kept and never cancelled', {
    ...LEAK,
    files: clock(`this.timer = $interval(() => report(1), 1); // @warning
      this.$onDestroy = () => {};`),
    codes: ['interval-leak'],
    mend: [['() => {}', '() => $interval.cancel(this.timer)']],
  });

  provesFault('an interval that only a button stops', {
    ...LEAK,
    files: clock(`const timer = $interval(() => report(1), 1); // @warning
      this.stop = () => $interval.cancel(timer);`),
    codes: ['interval-leak'],
    mend: [['this.stop', 'this.$onDestroy']],
  });

  staysSilent(
    'a listener that is removed, and an interval with a count',
    clock(
      `$scope.$on('$destroy', $rootScope.$on('tick', angular.noop)); $interval(angular.noop, 1, 2);`,
    ),
  );

  it('is silent on a component that lasts as long as its page', () => {
    const files = clock(`$rootScope.$on('tick', angular.noop);`, '<wall-clock></wall-clock>');
    const page = '<html><body ng-app="app"><the-page></the-page></body></html>';
    expect(codesOf({ ...files, 'index.html': page })).to.deep.equal([]);
  });
});
