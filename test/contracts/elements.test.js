import { expect } from 'chai';
import fc from 'fast-check';
import { codesOf, observeApp, provesFault } from '../support/faults.js';
import { clicking, findingsOf, fromCase, ON_PAGE, pageWith, staysSilent } from './support.js';

const ERROR = '<!-- @error -->';
const directive = (name, options) => `.directive('${name}', function () { return ${options}; })`;
const CARD = `.component('userCard', { template: 'Card' })`;

describe('contracts: two directives that cannot share an element', () => {
  provesFault('two isolate scopes', {
    ...fromCase('two-isolate-scopes'),
    codes: ['directive-clash'],
    mend: [['<price-panel hover-hint="With tax">', '<price-panel>']],
    html: '<bad-page></bad-page>',
    faulty: /multidir/,
    mended: '9',
  });

  provesFault('ng-controller on a component', {
    files: pageWith(
      `<user-card ng-controller="Side"></user-card> ${ERROR}`,
      `${CARD}.controller('Side', function () {})`,
    ),
    codes: ['directive-clash'],
    mend: [[' ng-controller="Side"', '']],
    ...ON_PAGE,
    faulty: /multidir/,
    mended: 'Card',
  });

  provesFault('a component as the root of a template that replaces its element', {
    files: pageWith(
      '<div framed></div>',
      `${CARD}${directive('framed', `{ replace: true, template: '<user-card></user-card>' }`)} // @error`,
    ),
    codes: ['directive-clash'],
    mend: [['replace: true,', '']],
    ...ON_PAGE,
    faulty: /multidir/,
    mended: 'Card',
  });

  it('agrees with AngularJS on random directives', async () => {
    const options = fc.record(
      {
        scope: fc.constantFrom(true, {}),
        priority: fc.constantFrom(-1, 1, 700),
        template: fc.constant('x'),
        transclude: fc.constant(true),
        terminal: fc.constant(true),
      },
      { requiredKeys: [] },
    );
    const builtIn = fc.constantFrom(
      '',
      'ng-if="true"',
      'ng-controller="Side"',
      'ng-switch-default',
    );
    const samples = fc.sample(fc.tuple(options, options, builtIn), { seed: 7, numRuns: 150 });
    const lines = samples.map(
      ([, , more], at) => `<p ng-switch="1"><b one${at} two${at} ${more}></b></p>`,
    );
    const code = samples.flatMap(([one, two], at) => [
      directive(`one${at}`, JSON.stringify(one)),
      directive(`two${at}`, JSON.stringify(two)),
    ]);
    const files = pageWith('', `.controller('Side', function () {})\n${code.join('\n')}`);
    const observe = (page) =>
      lines.map((line) => {
        const before = page.errors.length;
        try {
          page.get('$compile')(line)(page.get('$rootScope').$new());
          page.apply();
        } catch (error) {
          page.errors.push(error.message);
        }
        return page.errors.slice(before).join().includes('multidir');
      });
    const { seen } = await observeApp(files, { observe });
    const marked = lines.map((line, at) => `${line} ${seen[at] ? ERROR : ''}`).join('\n');
    expect(new Set(seen)).to.have.keys(true, false);
    expect(new Set(codesOf({ ...files, 'page.html': marked }))).to.have.keys('directive-clash');
  });
});

const TABS = `.component('tabSet', { transclude: true, template: '<ng-transclude></ng-transclude>' })
  .component('tabPane', { require: { tabs: '^^tabSet' }, template: 'Pane' })
  .component('twoPanes', { template: '<tab-pane></tab-pane>' })`;

describe('contracts: a required controller', () => {
  provesFault('ng-change without ng-model', {
    ...fromCase('required-controller-missing'),
    codes: ['required-controller'],
    mend: [['value="{{$ctrl.size}}"', 'ng-model="$ctrl.size"']],
    html: '<bad-form></bad-form>',
    faulty: /ctreq/,
    mended: '',
  });

  provesFault('a parent that one of the places of a component lacks', {
    files: pageWith(
      '<tab-set><two-panes></two-panes></tab-set> <div><two-panes></two-panes></div>',
      `${TABS} // @error`,
    ),
    codes: ['required-controller'],
    mend: [['div>', 'tab-set>']],
    ...ON_PAGE,
    faulty: /ctreq/,
    mended: 'Pane Pane',
  });

  provesFault('a field with @Require', {
    files: {
      'main.ts': `import { Component, Require } from 'ng-next';
        angular.module('app', []);
        @Component('tab-set', { module: 'app' }) export class TabSet {}
        @Component('tab-pane', { module: 'app', template: 'Pane' })
        export class TabPane { @Require('^^tab-set') tabs: any; }
        @Component('the-page', { module: 'app', template: '<p><tab-pane></tab-pane></p>' }) // @error
        export class ThePage {}`,
    },
    codes: ['required-controller'],
    mend: [
      ['<p>', '<tab-set>'],
      ['</p>', '</tab-set>'],
    ],
    ...ON_PAGE,
    faulty: /ctreq/,
    mended: 'Pane',
  });

  provesFault('a case outside its switch', {
    files: pageWith(`<div><p ng-switch-default>None</p></div> ${ERROR}`),
    codes: ['required-controller'],
    mend: [['<div>', '<div ng-switch="1">']],
    ...ON_PAGE,
    faulty: /ctreq/,
    mended: 'None',
  });

  staysSilent(
    'a parent in the template that content is transcluded into',
    pageWith(
      '<tab-box><two-panes></two-panes></tab-box>',
      `${TABS}.component('tabBox', { transclude: true, template: '<tab-set><p ng-transclude></p></tab-set>' })`,
    ),
  );
  it('is silent on a switch on the body of a page that a server fills in', () => {
    const page =
      '<html><head><% tags %></head><body ng-switch="1"><p ng-switch-default></p></body>';
    expect(codesOf({ ...pageWith(''), 'index.html': page })).to.deep.equal([]);
  });

  it('is silent where a library adds to the directive that has the controller', () => {
    const files = pageWith(
      '<p ng-switch="1"><b ng-switch-default></b></p>',
      directive('ngSwitch', '{}'),
    );
    expect(codesOf(files)).to.deep.equal([]);
  });

  staysSilent('a parent around an include', {
    ...pageWith(`<tab-set><p ng-include="'part.html'"></p></tab-set>`, TABS),
    'part.html': '<two-panes></two-panes>',
  });
  staysSilent(
    'a model that the root of a replacing template brings',
    pageWith(
      '<p own-input ng-change="0"></p>',
      directive('ownInput', `{ replace: true, template: '<input ng-model="$ctrl.a">' }`),
    ),
  );
  staysSilent(
    'an optional controller, and ng-form for a form',
    pageWith(
      '<p ng-form><b soft-part></b></p>',
      directive('softPart', `{ require: ['?ngModel', '^form'] }`),
    ),
  );
});

const panel = (transclude, template) =>
  `.component('sidePanel', { ${transclude} template: '${template}' })`;

describe('contracts: transclusion', () => {
  provesFault('ng-transclude in a component that does not transclude', {
    files: pageWith(
      '<side-panel>In</side-panel>',
      `${panel('', '<p ng-transclude></p>')} // @error`,
    ),
    codes: ['orphan-transclude'],
    mend: [["'sidePanel', {", "'sidePanel', { transclude: true,"]],
    ...ON_PAGE,
    faulty: /orphan/,
    mended: 'In',
  });

  provesFault('ng-transclude in an include', {
    files: {
      ...pageWith(
        '<side-panel>In</side-panel>',
        `.component('sidePanel', { transclude: true, templateUrl: 'outer.html' })`,
      ),
      'outer.html': `<p ng-include="'part.html'"></p>`,
      'part.html': `<b ng-transclude></b> ${ERROR}`,
    },
    codes: ['orphan-transclude'],
    mend: [
      ["templateUrl: 'outer.html'", "templateUrl: 'part.html'"],
      [`ng-include="'part.html'"`, ''],
    ],
    ...ON_PAGE,
    faulty: /orphan/,
    mended: 'In',
  });

  const slotted = (slot) =>
    panel(`transclude: { title: 'h1' },`, `<p ng-transclude="${slot}"></p>`);

  provesFault('a slot that does not exist', {
    files: pageWith('<side-panel><h1>In</h1></side-panel>', `${slotted('titel')} // @error`),
    codes: ['unknown-slot'],
    mend: [['titel', 'title']],
    ...ON_PAGE,
    faulty: /noslot/,
    mended: 'In',
  });

  provesFault('a required slot that is not filled', {
    files: pageWith(`<side-panel><h2>In</h2></side-panel> ${ERROR}`, slotted('title')),
    codes: ['missing-slot'],
    mend: [['h2', 'h1']],
    ...ON_PAGE,
    faulty: /reqslot/,
    mended: 'In',
  });

  it('is silent in a definition whose registration is out of sight', () => {
    const files = {
      'main.js':
        "window.base = { restrict: 'A', transclude: true, template: '<p ng-transclude></p>' };",
    };
    expect(codesOf(files)).to.deep.equal([]);
  });

  it('offers the slot whose element was named', () => {
    const [{ marked, mended }] = findingsOf(pageWith('', slotted('h1')));
    expect(marked).to.equal('h1');
    expect(mended).to.include('ng-transclude="title"');
  });

  staysSilent(
    'an optional slot, and the attribute as its own value',
    pageWith(
      '<side-panel></side-panel>',
      panel(`transclude: { title: '?h1' },`, '<p ng-transclude="ng-transclude"></p>'),
    ),
  );
  staysSilent(
    'content that another directive of the element transcludes',
    pageWith(
      '<side-panel lends>In</side-panel>',
      panel('', '<p ng-transclude></p>') + directive('lends', '{ transclude: true, priority: 1 }'),
    ),
  );
});

describe('contracts: a self-closed element', () => {
  provesFault('swallows its siblings', {
    ...fromCase('self-closed-component'),
    codes: ['self-closed-element'],
    mend: [['<print-link />', '<print-link></print-link>']],
    html: '<bad-menu></bad-menu>',
    faulty: 'Print',
    mended: 'Print Archive',
  });

  const files = pageWith('<user-card title="a/>" /> Rest', CARD);

  it('is given its end tag', () => {
    expect(findingsOf(files)).to.deep.equal([
      {
        code: 'self-closed-element',
        severity: 'error',
        marked: 'user-card',
        mended: '<user-card title="a/>"></user-card> Rest',
      },
    ]);
  });

  it('is a warning where an old jQuery may close it', () => {
    const manifest = { dependencies: { jquery: '3.4.1' } };
    expect(findingsOf({ ...files, 'package.json': manifest })[0].severity).to.equal('warning');
  });

  staysSilent('a last child', pageWith('<p>First <user-card /> </p> Rest', CARD));
});

describe('contracts: quoted braces', () => {
  provesFault('in a handler', {
    ...fromCase('quoted-braces-in-handler'),
    codes: ['quoted-braces'],
    mend: [["'{{$ctrl.room}}'", '$ctrl.room']],
    html: '<room-list></room-list>',
    observe: clicking('#bad'),
    faulty: 'Open Open {{$ctrl.room}}',
    mended: 'Open Open attic',
  });

  it('are replaced by their expression', () => {
    const [{ marked, mended }] = findingsOf(fromCase('quoted-braces-in-handler').files);
    expect(marked).to.equal("'{{$ctrl.room}}'");
    expect(mended).to.include('id="bad" ng-click="$ctrl.open($ctrl.room)"');
  });

  staysSilent(
    'a sample that is meant as text',
    pageWith(`<a ng-click="$ctrl.text = '{{sample}}'"></a>`),
  );
});
