import { expect } from 'chai';
import fc from 'fast-check';
import { Page } from '../support/page.js';
import { check } from './support.js';

const NAMES = ['apple', 'birch', 'cedar', 'daisy'];
const title = (name) => name[0].toUpperCase() + name.slice(1);

/** For each name, a controller and directives that put it on one kind of scope. */
const DEFINITIONS = NAMES.map(
  (name) => `
  .controller('${title(name)}', ['$scope', function ($scope) { $scope.${name} = 1; }])
  .directive('shared${title(name)}', function () { return { link: function (scope) { scope.${name} = 1; } }; })
  .directive('child${title(name)}', function () { return { scope: true, link: function (scope) { scope.${name} = 1; } }; })
  .directive('isolate${title(name)}', function () { return { scope: {}, link: function (scope) { scope.${name} = 1; } }; })
  .directive('boxed${title(name)}', function () {
    return { scope: true, transclude: true, template: '<i ng-transclude></i>', link: function (scope) { scope.${name} = 1; } };
  })`,
).join('');

const name = fc.constantFrom(...NAMES);
const sometimes = (attribute) => fc.oneof({ weight: 3, arbitrary: fc.constant('') }, attribute);
const each = (write) => name.map(write);

/** `@` stands for a probe. An element may ask for one new scope. */
const attributes = fc.tuple(
  sometimes(each((one) => `ng-repeat="${one} in [@]"`)),
  sometimes(fc.constant('ng-if="@"')),
  sometimes(
    fc.oneof(
      each((one) => `ng-controller="${title(one)}"`),
      each((one) => `ng-controller="Blank as ${one}"`),
      ...['child', 'isolate', 'boxed'].map((kind) => each((one) => `${kind}-${one}`)),
    ),
  ),
  sometimes(each((one) => `shared-${one}`)),
  sometimes(each((one) => `ng-init="${one} = 1"`)),
  sometimes(each((one) => `ng-form="${one}"`)),
  sometimes(fc.constantFrom('ng-show="@"', 'title="{{@}}"', 'ng-class="@"')),
);

const { markup } = fc.letrec((tie) => ({
  markup: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    fc.constant('{{@}}'),
    {
      weight: 5,
      arbitrary: fc
        .tuple(attributes, tie('markup'))
        .map(([given, inner]) => `<div ${given.join(' ')}>${inner}</div>`),
    },
    fc
      .tuple(attributes, tie('markup'))
      .map(
        ([given, inner]) =>
          `<div ng-switch="@" ${given.slice(0, 2).join(' ')} ${given[2].startsWith('ng-') ? given[2] : ''}><div ng-switch-when="1" ${given[4]}>${inner}</div></div>`,
      ),
    fc
      .tuple(name, tie('markup'))
      .map(
        ([one, inner]) =>
          `<div ng-repeat-start="${one} in [@]"></div>${inner}<div ng-repeat-end>{{@}}</div>`,
      ),
  ),
}));

/** Each probe names all the names, and stands on a line of its own. It evaluates to 1. */
function withProbes(text) {
  let line = 1;
  return text.replaceAll('@', () => `\n$root.see(${++line}, this, ${NAMES.join(', ')})`);
}

describe('templates: scopes against $compile', () => {
  it('sees just the names that AngularJS does, in random markup', () => {
    const templates = fc.sample(markup, { seed: 19, numRuns: 120 }).map(withProbes);
    const components = templates.map(
      (_, index) => `.component('page${index}', { templateUrl: '${index}.html' })`,
    );
    const script = `angular.module('app', []).controller('Blank', function () {})${DEFINITIONS}${components.join('\n')};`;
    const files = Object.fromEntries(templates.map((text, index) => [`${index}.html`, text]));
    const { findings } = check({ ...files, 'main.js': script });
    expect(findings.filter(({ code }) => !/^(unknown-name|wrong-alias)$/.test(code))).to.deep.equal(
      [],
    );

    const page = new Page({});
    try {
      page.window.eval(script);
      page.bootstrap();
      const root = page.get('$rootScope');
      let lacking = 0;
      templates.forEach((text, index) => {
        const scopes = new Map();
        root.see = (line, scope) => (scopes.set(line, scope), 1);
        page.get('$templateCache').put(`${index}.html`, text);
        const scope = root.$new();
        page.get('$compile')(`<page${index}></page${index}>`)(scope);
        root.$digest();
        expect(scopes.size, text).to.equal(text.split('\n').length - 1);
        const real = [...scopes].flatMap(([line, own]) =>
          NAMES.filter((one) => !(one in own)).map((one) => `${line} ${one}`),
        );
        const told = findings
          .filter(({ file }) => file === `${index}.html`)
          .map(({ line, subject }) => `${line} ${subject}`);
        expect(told.sort(), text).to.deep.equal(real.sort());
        lacking += real.length;
        scope.$destroy();
      });
      expect(page.errors).to.deep.equal([]);
      expect(lacking).to.be.above(500);
    } finally {
      page.close();
    }
  });
});
