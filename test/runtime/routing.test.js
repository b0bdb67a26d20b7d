import { expect } from 'chai';
import { behaves } from '../support/behaves.js';

describe('@State', () => {
  const router = { libs: ['ui.router'], html: '<ui-view></ui-view>' };

  behaves('nests states, and injects resolves, hooks and providers', {
    ...router,
    code: `@State({ name: 'shop', abstract: true, url: '/shop', resolve: { word: (greeting) => greeting } }) class Shop {}
      @State('shop.item', { url: '/:id', default: '/shop/3', resolve: { id($stateParams) { return $stateParams.id; } },
        onEnter: (word) => report('enter ' + word), onExit(suffix) { report('exit' + suffix); } })
      @View('<p>{{vm.word}} {{vm.id}}</p>') @Alias('vm')
      class Item { @Inject id; constructor(public word) {} }
      @State({ templateProvider: (suffix) => '{{$ctrl.n}}' + suffix }) class AboutController { n = 1; }`,
    text: 'hi 3',
    async then(page) {
      await page.go('about');
      expect([page.text(), page.reports]).to.eql(['1!', ['enter hi', 'exit!']]);
    },
  });

  behaves('routes to a component and fills its bindings', {
    ...router,
    code: `@Component('user-page', { template: '{{$ctrl.user}}{{$ctrl.mark}}' }) @State({ name: 'user', url: '/u', default: true, resolve: { user: async (greeting) => greeting, mark: () => '?' } })
      class A { @Bind user; @Bind('@') mark; @Init start() { report(this.user); } }`,
    text: 'hi?',
    reports: ['hi'],
  });

  behaves('controls named views', {
    libs: ['ui.router'],
    html: '<p ui-view="side"></p><p ui-view="other"></p>',
    code: `@State({ name: 'a', url: '/a', default: true, views: { side: { template: '{{$ctrl.n}}' }, other: { template: '{{o.greeting}}', controllerAs: 'o', controller(greeting) { this.greeting = greeting; } } } }) class A { n = 1; }`,
    text: '1hi',
  });

  behaves('arrives in a lazy chunk', {
    ...router,
    files: {
      'chunk.ts': `@State({ name: 'late', url: '/late' }) @Component({ template: 'late' }) export class LatePage {}`,
    },
    code: `angular.module('app', ['ui.router']).config(($stateProvider) => { $stateProvider.state({ name: 'late.**', url: '/late', lazyLoad: async () => require('./chunk') }); });`,
    url: '/#!/late',
    text: 'late',
  });

  behaves('obeys html5Mode and STATE_DECORATOR', {
    ...router,
    url: '/a',
    code: `import { config, State } from 'ng-next'; config.STATE_DECORATOR = (state) => ({ ...state, template: state.template + '!' });
      @State({ name: 'a', url: '/a', template: 'a', html5Mode: { enabled: true, requireBase: false } }) class A {}`,
    text: 'a!',
  });

  behaves('asks for ui-router', {
    code: '@State class Home {}',
    error: /missing-module\] Home needs "ui.router"/,
  });
  behaves('refuses two defaults', {
    ...router,
    code: '@State({ default: true }) class A {} @State({ default: true }) class B {}',
    error: /two-defaults\] A and B/,
  });
});

describe('@Route', () => {
  const router = { libs: ['ngRoute'], html: '<ng-view></ng-view>' };

  behaves('injects resolves, and routes to components', {
    ...router,
    code: `@Route('/a', { default: true, resolve: { word: (greeting) => greeting } }) @View('<p>{{$ctrl.word}}</p>') class A { constructor(public word) {} }
      @Route({ path: '/b/:id', resolve: { dataId: ($route) => $route.current.params.id, mark: () => '?' } }) @Component({ template: '{{$ctrl.dataId}}{{$ctrl.mark}}{{$ctrl.n}}' })
      class ItemPage { @Bind dataId; @Bind('@') mark; @Bind n = 5; }`,
    text: 'hi',
    async then(page) {
      page.get('$location').path('/b/4');
      page.apply();
      await page.settle();
      expect(page.text()).to.equal('4?5');
    },
  });

  behaves('asks for ngRoute', {
    code: `@Route('/a') class Home {}`,
    error: /missing-module\] Home needs "ngRoute"/,
  });
  behaves('refuses two defaults', {
    ...router,
    code: `@Route('/a', { default: true }) class A {} @Route('/b', { default: '/a' }) class B {}`,
    error: /two-defaults/,
  });
});
