import { expect } from 'chai';
import { codesOf, provesFault } from '../support/faults.js';
import { clicking, findingsOf, fromCase, ON_PAGE, pageWith, staysSilent } from './support.js';

const ERROR = '<!-- @error -->';
const badge = (controller, mode = '<') =>
  pageWith(
    '<name-badge who="\'Ann\'"></name-badge>',
    `.component('nameBadge', { bindings: { who: '${mode}' }, template: '{{$ctrl.label}}', controller: ${controller} })`,
  );

describe('contracts: a binding in a constructor', () => {
  provesFault('that throws', {
    ...fromCase('binding-read-in-constructor'),
    codes: ['binding-in-constructor'],
    mend: [['constructor()', '$onInit()']],
    html: `<bad-badge member="{ name: 'Ann' }"></bad-badge>`,
    faulty: /Cannot read/,
    mended: 'Ann',
  });

  provesFault('through an alias and a function that the constructor calls', {
    files: badge(`function () {
      var vm = this;
      activate();
      function activate() { vm.label = vm.who; } // @error
    }`),
    codes: ['binding-in-constructor'],
    mend: [['activate();', 'vm.$onInit = activate;']],
    ...ON_PAGE,
    faulty: '',
    mended: 'Ann',
  });

  provesFault('through a field and a method', {
    files: badge(`class {
      label = this.read();
      read() { const { who } = this; return who; } // @error
    }`),
    codes: ['binding-in-constructor'],
    mend: [['label = this.read();', '$onInit() { this.label = this.read(); }']],
    ...ON_PAGE,
    faulty: '',
    mended: 'Ann',
  });

  provesFault('through a method of the prototype', {
    files: badge(`Badge });
      function Badge() { this.start(); }
      Badge.prototype.start = function () { this.label = this.who; }; // @error
      ({`),
    codes: ['binding-in-constructor'],
    mend: [['this.start();', 'this.$onInit = this.start;']],
    ...ON_PAGE,
    faulty: '',
    mended: 'Ann',
  });

  it('is a warning where the code is ready for its absence, or copies it again', () => {
    const bodies = [
      'this.label = this.who !== undefined;',
      'this.label = this.who; this.$onInit = () => { this.label = this.who; };',
    ];
    for (const body of bodies)
      expect(codesOf(badge(`function () { ${body} // @warning\n}`))).to.deep.equal([
        'binding-in-constructor',
      ]);
  });

  it('is reported once where the compiler sees it too', () => {
    const code = `import { Bind, Component } from 'ng-next';
      angular.module('app', []);
      @Component('name-badge', { template: '', module: 'app' })
      export class NameBadge { @Bind who: any; label = this.who.name; }`;
    expect(findingsOf({ 'main.ts': code })).to.deep.equal([
      { code: 'binding-in-constructor', severity: 'error', marked: 'this.who', mended: undefined },
    ]);
  });

  staysSilent(
    'callbacks, and the default of an optional binding',
    badge(
      `['$timeout', function ($timeout) {
        this.who = this.who || 'Nobody';
        $timeout(() => { this.label = this.who; });
      }]`,
      '<?',
    ),
  );

  staysSilent(
    'a method of the same name',
    badge('class { constructor() { this.label = this.who(); } who() {} }'),
  );

  it('goes by the version of AngularJS, and by its switch', () => {
    const severitiesOn = (angular, more = '') => {
      const files = badge('function () { this.label = this.who; }');
      return findingsOf({
        ...files,
        'main.js': files['main.js'] + more,
        'package.json': { dependencies: { angular } },
      }).map(({ severity }) => severity);
    };
    const set = (value) =>
      `angular.module('app').config(['$compileProvider', (p) => p.preAssignBindingsEnabled(${value})]);`;
    expect(severitiesOn('1.5.11')).to.deep.equal([]);
    expect(severitiesOn('1.5.11', set(false))).to.deep.equal(['error']);
    expect(severitiesOn('1.6.10')).to.deep.equal(['error']);
    expect(severitiesOn('1.6.10', set(true))).to.deep.equal([]);
    expect(severitiesOn('^1.5.0')).to.deep.equal(['warning']);
  });
});

const picker = (definition) =>
  pageWith(
    '<shade-picker on-pick="$ctrl.paint(shade)"></shade-picker> {{$ctrl.shade}}',
    `.directive('shadePicker', function () { return { scope: { onPick: '&' }, ${definition} }; })`,
    'function () { this.shade = 0; this.paint = (shade) => { this.shade = shade && shade.name; }; }',
  );

describe('contracts: an & binding without its locals', () => {
  provesFault('given a string', {
    ...fromCase('callback-without-locals'),
    codes: ['callback-without-locals'],
    mend: [["onPick('red')", "onPick({ shade: 'red' })"]],
    html: '<paint-page></paint-page>',
    observe: clicking('bad-picker button'),
    faulty: /'in' operator/,
    mended: 'Red Red red',
  });

  provesFault('given the object itself, in a template', {
    files: picker(
      `template: \`<a ng-repeat="shade in [{ name: 'red' }]" ng-click="onPick(shade)"></a>\`, // @error\n`,
    ),
    codes: ['callback-without-locals'],
    mend: [['onPick(shade)', 'onPick({ shade: shade })']],
    ...ON_PAGE,
    observe: clicking('a'),
    faulty: '',
    mended: 'red',
  });

  provesFault('given another object, in a link function', {
    files: picker(
      `link(scope) { scope.chosen = { name: 'red' }; scope.onPick(scope.chosen); }, // @warning\n`,
    ),
    codes: ['callback-without-locals'],
    mend: [['(scope.chosen)', '({ shade: scope.chosen })']],
    ...ON_PAGE,
    faulty: '',
    mended: 'red',
  });

  provesFault('on the controller that a link function gets', {
    files: picker(`bindToController: true, controllerAs: 'vm', controller: function () {},
      link(scope, element, attrs, ctrl) { ctrl.onPick('red'); }, // @error\n`),
    codes: ['callback-without-locals'],
    mend: [["('red')", "({ shade: { name: 'red' } })"]],
    ...ON_PAGE,
    faulty: /'in' operator/,
    mended: 'red',
  });

  it('is wrapped in the one local that the markup uses', () => {
    const [{ marked, mended }] = findingsOf(fromCase('callback-without-locals').files);
    expect(marked).to.equal("'red'");
    expect(mended).not.to.include("onPick('red')");
    expect(mended.split("onPick({ shade: 'red' })")).to.have.length(3);
  });

  staysSilent(
    'locals in a variable',
    picker('link(scope) { const given = { shade: 1 }; scope.onPick(given); }'),
  );
  staysSilent(
    'a binding that is replaced',
    picker('link(scope) { scope.onPick = angular.noop; scope.onPick(1); }'),
  );
});

const lamp = (value, definition) =>
  pageWith(
    `<desk-lamp lit="${value}"></desk-lamp>`,
    `.component('deskLamp', { bindings: { lit: '=' }, ${definition} })`,
    'function () { this.lit = true; }',
  );

describe('contracts: what cannot be assigned', () => {
  const TWINS = {
    'a method': `template: '<a ng-click="$ctrl.flip()">{{$ctrl.lit}}</a>',
      controller: function () { this.flip = function () { this.lit = !this.lit; }; }`,
    'the template': `template: '<a ng-click="$ctrl.lit = false">{{$ctrl.lit}}</a>'`,
  };
  for (const [writer, definition] of Object.entries(TWINS)) {
    const files = lamp('!!$ctrl.lit', definition);
    provesFault(`a = binding that ${writer} assigns`, {
      files: { ...files, 'page.html': `${files['page.html']} ${ERROR}` },
      codes: ['not-assignable'],
      mend: [['!!', '']],
      ...ON_PAGE,
      observe: clicking('a'),
      faulty: /nonassign/,
      mended: 'false',
    });
  }

  const CONSTANT = lamp(
    'true',
    `template: '{{$ctrl.lit}}', controller: class { $onInit() { this.lit = false; } }`,
  );
  provesFault('a constant that is assigned at the start', {
    files: { ...CONSTANT, 'page.html': `${CONSTANT['page.html']} ${ERROR}` },
    codes: ['not-assignable'],
    mend: [["'='", "'<'"]],
    ...ON_PAGE,
    faulty: /nonassign/,
    mended: 'false',
  });

  provesFault('an attribute that is left out', {
    files: {
      ...lamp('', TWINS['the template']),
      'page.html': '<desk-lamp></desk-lamp> <!-- @warning -->',
    },
    codes: ['not-assignable'],
    mend: [["'='", "'=?'"]],
    ...ON_PAGE,
    observe: clicking('a'),
    faulty: /nonassign/,
    mended: 'false',
  });

  staysSilent('a constant that is assigned later', lamp('true', TWINS['a method']), {
    ...ON_PAGE,
    observe: clicking('a'),
  });

  provesFault('a model', {
    files: pageWith(
      `<input ng-model="$ctrl.name | uppercase"> ${ERROR}`,
      '',
      'function () { this.name = 1; }',
    ),
    codes: ['not-assignable'],
    mend: [[' | uppercase', '']],
    ...ON_PAGE,
    faulty: /nonassign/,
    mended: '',
  });

  it('is a warning if a condition guards the assignment', () => {
    const files = lamp(
      '!$ctrl.lit',
      'controller: function () { this.dim = (far) => { if (far) this.lit = false; }; }',
    );
    const marked = { ...files, 'page.html': `${files['page.html']} <!-- @warning -->` };
    expect(codesOf(marked)).to.deep.equal(['not-assignable']);
  });

  staysSilent(
    'a default, and what a constructor assigns',
    lamp(
      '!$ctrl.lit',
      `controller: function () {
      this.lit = false;
      this.$onInit = () => { if (this.lit === undefined) this.lit = false; };
    }`,
    ),
  );
  staysSilent(
    'a getter and setter',
    pageWith(
      `<input ng-model="$ctrl.of(1)" ng-model-options="{ getterSetter: true }">`,
      '',
      'function () { this.of = () => angular.noop; }',
    ),
  );
});

describe('contracts: reading a controller', () => {
  staysSilent(
    'an alias that a loop assigns',
    badge('function () { var vm; for (vm = this; false; ); this.label = 1; }'),
  );
});

describe('contracts: the options of a hand-written definition', () => {
  provesFault('one that is misspelt', {
    ...fromCase('misspelt-option-by-hand'),
    codes: ['misspelt-option', 'misspelt-option'],
    mend: [
      ['templateURL', 'templateUrl'],
      ['binding:', 'bindings:'],
    ],
    html: '<bad-card></bad-card> <bad-lamp watts="9"></bad-lamp>',
    faulty: 'Wundefined',
    mended: 'Card W9',
  });

  provesFault("one of a directive's, on a component", {
    files: pageWith(
      '',
      `.component('sumBox', { scope: { sum: '<' }, template: '{{$ctrl["s" + "um"]}}' }) // @warning`,
    ),
    codes: ['misplaced-option'],
    mend: [['scope:', 'bindings:']],
    html: '<sum-box sum="3"></sum-box>',
    faulty: '',
    mended: '3',
  });

  it('is corrected in a state, and without --templates', () => {
    const files = {
      'main.js': `import '@uirouter/angularjs';
        angular.module('app', ['ui.router']).config(['$stateProvider', ($stateProvider) => {
          const templat = 'Home';
          $stateProvider.state('home', { templat, pageTitle: 1 }); // @warning
        }]);`,
    };
    expect(codesOf(files, [])).to.deep.equal(['misspelt-option']);
    expect(findingsOf(files)[0].mended).to.include('{ template: templat,');
  });
});
