import { expect } from 'chai';
import { check, checkMarks, doubtsOf, pageWith, withCard } from './support.js';

describe('templates: elements, attributes and filters', () => {
  it('normalises names as AngularJS does', () => {
    checkMarks(
      withCard(`<x-user-card data-user-id="1"></x-user-card><user:card user_id="1"></user:card>
        <p data-ng:if="$ctrl.missing"></p> <!-- @error -->`),
    );
  });

  it('knows the attributes of AngularJS that hold expressions', () => {
    const attributes = ['ng-class', 'ng-on-drop', 'ng-prop-value', 'ng-messages', 'ng-dblclick'];
    checkMarks(
      pageWith(
        [
          ...attributes.map((name) => `<p ${name}="missing"></p> <!-- @error -->`),
          '<ng-pluralize count="missing"></ng-pluralize> <!-- @error -->',
          '<ng-switch on="missing"></ng-switch> <!-- @error -->',
          '<p ng-switch="1"><input ng-pattern="/^a+$/" ng-switch-when="a b" ng-show="{{$ctrl.name}}" name="a-b"></p>',
          '<p ng-click="$ctrl.name({{1}})"></p> <!-- @error -->',
          '<p ng-clik="$ctrl.name()"></p> <!-- @error -->',
          '<p from-library="$ctrl.missing()"></p> <!-- @error -->',
        ].join('\n'),
      ),
    );
  });

  it('reads the parameters of a link, and no value that AngularJS leaves unread', () => {
    checkMarks(
      pageWith(`<a ui-sref="^.a-b"></a><a ui-sref="a.{{$ctrl.name}}"></a><a ui-sref="{ id: $ctrl.name }"></a>
        <a ui-sref="a.b({ id: missing })"></a> <!-- @error -->
        <a ui-sref="a.b({ id 1 })"></a> <!-- @error -->
        <a ui-state="$ctrl.missing"></a> <!-- @error -->
        <input type="radio" ng-true-value="a b">
        <input type="checkbox" ng-true-value="a b"> <!-- @error -->`),
    );
  });

  it('reports an interpolation that ends with one brace', () => {
    checkMarks(
      pageWith('<p>{{ {a: {b: 1} } }} {{ and so on }</p>\n<p>{{$ctrl.name}</p> <!-- @error -->'),
    );
  });

  it('knows a callback binding without its dash from an event of the browser', () => {
    const form = `app.component('myForm', { bindings: { onSave: '&', onClick: '&' } });`;
    const markup =
      '<my-form onclick="a()"></my-form>\n<my-form onsave="1"></my-form> <!-- @error -->';
    checkMarks(pageWith(markup, undefined, form));
  });

  it('accepts what a stylesheet selects, or code looks up', () => {
    checkMarks({
      ...withCard(
        `<card-title></card-title><card-foot></card-foot><user-card flat></user-card>
        <card-body></card-body> <!-- @error -->`,
        `app.directive('a', () => (scope, element) => element.find('card-foot'));`,
      ),
      'a.scss': '.card-body { grid-area: card-body; card-title, [flat] { margin: 0 } }',
    });
  });

  it("does not take a library's name for one of the project's that starts or ends alike", () => {
    const filters = ['isNew', 'isOld', 'isOpen', 'shopA', 'shopB', 'shopC'];
    checkMarks({
      'page.html': `<a ng-csv="a" show-gt-md>{{1 | isBlank}}</a>
        {{1 | shopPrice}} <!-- @error -->`,
      'main.js': `angular.module('my.shop', []);
        angular.module('app', ['my.shop', 'unread']).component('thePage', { templateUrl: 'page.html' })
        .directive('showLtMd', () => ({}))${filters.map((name) => `.filter('${name}', () => String)`).join('')};`,
    });
  });

  it('accepts a camel-cased attribute that code reads in lower case', () => {
    const more = `app.directive('myChart', () => ({ scope: { donutRatio: '@', labelType: '@' },
      link(scope, element, attrs) { draw(attrs.donutratio); } }));`;
    const markup = `<my-chart donutRatio="1"></my-chart>
      <my-chart labelType="1"></my-chart> <!-- @error -->`;
    checkMarks(pageWith(markup, undefined, more));
  });

  it('knows the bindings of what a helper registers', () => {
    const more = `function fromReact(name, type, props) { app.component(name, react2angular(type, props)); }
      fromReact('userBadge', Badge, ['userId']);`;
    const markup = `<user-badge user-id="1"></user-badge>
      <user-badge userId="1"></user-badge> <!-- @error -->`;
    checkMarks(pageWith(markup, undefined, more));
  });

  it('warns of an attribute that nothing explains', () => {
    const more = `app.directive('myTip', () => () => {});
      app.component('myIcon', { controller($attrs) { this.big = $attrs.large; } });`;
    checkMarks(
      withCard(
        `<user-card id="a" aria-label="b" data-test="c" ng-if="1" title2="{{1}}" my-tip></user-card>
        <my-icon large allowed-one></my-icon>
        <user-card colour="red"></user-card> <!-- @warning -->`,
        more,
      ),
      { allow: ['allowed-*'] },
    );
  });

  it('knows that a directive may be restricted to attributes', () => {
    const tip = `app.directive('myTip', () => ({ restrict: 'A' }));`;
    const { findings } = checkMarks(pageWith('<my-tip></my-tip> <!-- @error -->', undefined, tip));
    expect(findings[0].fix).to.include('<div my-tip>');
  });

  it('lets --allow and customElements.define name web components', () => {
    const markup =
      '<sl-button></sl-button><my-own></my-own>\n<other-one></other-one> <!-- @error -->';
    const files = pageWith(markup, undefined, `customElements.define('my-own', class {});`);
    checkMarks(files, { allow: ['sl-*'] });
  });

  it('knows a web component by the file that is imported for it, or by its decorator', () => {
    checkMarks({
      ...pageWith(
        '<kit-date></kit-date><my-clock></my-clock>\n<kit-dtae></kit-dtae> <!-- @error -->',
      ),
      'elements.ts': `import '@kit/elements/wc/kit-date';
        @customElement('my-clock') export class Clock extends LitElement {}`,
    });
  });

  it('sees through react2angular, and through wrappers of it', () => {
    checkMarks({
      'page.html': `<a-b user-id="1"></a-b><c-d on-save="1"></c-d><e-f anything="1"></e-f>
        <a-b userId="1"></a-b> <!-- @error -->
        <c-d on-svae="1"></c-d> <!-- @error -->
        <c-d on-save="$ctrl.missing"></c-d> <!-- @error -->`,
      'wrap.js': `import { react2angular } from 'react2angular';
        export const wrap = (View, props) => react2angular(withTheme(View), props);`,
      'main.js': `import { react2angular as r2a } from 'react2angular';
        import { wrap } from './wrap';
        angular.module('app', []).component('thePage', { templateUrl: 'page.html' })
          .component('aB', r2a(A, ['userId'])).component('cD', wrap(C, ['onSave'])).component('eF', r2a(E));`,
    });
  });

  it('learns elements and filters from the libraries that it reads', () => {
    const report = checkMarks({
      'page.html': `<uib-tabset><uib-tab><uib-tab-heading></uib-tab-heading></uib-tab></uib-tabset>{{1 | uibTypeaheadHighlight}}
        <uib-nothing></uib-nothing> <!-- @error -->`,
      'main.js': `import 'angular-ui-bootstrap';
        angular.module('app', ['ui.bootstrap']).component('thePage', { templateUrl: 'page.html' });`,
    });
    expect(doubtsOf(report)).to.deep.equal([]);
  });

  it('cannot tell what an unread library defines, but still sees a slip', () => {
    const report = checkMarks({
      'page.html': '<md-card></md-card>{{1 | translate}}\n<the-paeg></the-paeg> <!-- @error -->',
      'main.js': `angular.module('app', ['ngMaterial', 'pascalprecht.translate']).component('thePage', { templateUrl: 'page.html' });`,
    });
    expect(doubtsOf(report).join()).to.match(/<md-card>.*ngMaterial.*\| translate.*pascalprecht/);
  });

  it('goes by what an unread library is known to have, and not by how often a name is used', () => {
    const errorsBeside = (library, uses) =>
      check({
        'page.html': '{{1 | translate}}'.repeat(uses) + '{{1 | tranlsate}}'.repeat(4),
        'main.js': `angular.module('app', ['${library}']).component('thePage', { templateUrl: 'page.html' });`,
      }).findings.filter(({ code }) => code === 'unknown-filter');
    for (const uses of [20, 200]) {
      expect(errorsBeside('pascalprecht.translate', uses)).to.have.length(4);
      expect(errorsBeside('not.installed', uses)).to.have.length(0);
    }
  });

  it('cannot tell what is registered under a computed name', () => {
    const loop = `angular.forEach(window.all, (options, name) => app.component(name, options));`;
    const report = checkMarks(pageWith('<some-thing></some-thing>', undefined, loop));
    expect(doubtsOf(report).join()).to.include('<some-thing>');
  });

  it('knows a filter that is registered as a service, and other interpolation symbols', () => {
    const more = `app.factory('shoutFilter', () => (a) => a)
      .config(($interpolateProvider) => $interpolateProvider.startSymbol('[[').endSymbol(']]'));`;
    const markup = '[[1 | shout]] {{ server side }}\n[[1 | whisper]] <!-- @error -->';
    checkMarks(pageWith(markup, undefined, more));
  });
});
