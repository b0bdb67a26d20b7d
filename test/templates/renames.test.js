import { expect } from 'chai';
import { codesOf, observeApp, provesFault, readCase } from '../support/faults.js';

const fromCase = (name) => readCase(`template-rules/${name}`);
const app = (code) => ({ 'main.js': `angular.module('app', [])\n${code};` });
const routedApp = (code) => ({
  'main.js': `import '@uirouter/angularjs';\nangular.module('app', ['ui.router'])\n${code};`,
});
const withStates = (states, more = '') =>
  routedApp(`${more}.config(($stateProvider) => { $stateProvider${states}\n})`);
const ROUTED = { html: '<ui-view></ui-view>' };
const visiting = (state) => async (page) => {
  page.get('$state').go(state);
  await page.settle();
  return page.text();
};

describe('templates: what a rename leaves behind', () => {
  provesFault("a route's controller", {
    ...fromCase('route-names-removed-controller'),
    codes: ['unknown-controller'],
    mend: [['}]);', `}]).controller('InvoiceListController', function () {});`]],
    html: '<div ng-view></div>',
    faulty: /ctrlreg/,
    mended: 'Invoices',
  });

  provesFault('the controller in ng-controller', {
    files: app(`.controller('Basket', function () {})
      .component('shopPage', { template: '<p ng-controller="Trolley">2</p>' }) // @error\n`),
    codes: ['unknown-controller'],
    mend: [['Trolley', 'Basket']],
    html: '<shop-page></shop-page>',
    faulty: /ctrlreg/,
    mended: '2',
  });

  provesFault("a modal's controller that markup builds again", {
    ...fromCase('modal-controller-in-markup'),
    codes: ['local-in-markup'],
    mend: [[' ng-controller="BadAsk as vm"', '']],
    async observe(page) {
      page.get('asks').bad();
      page.apply();
      await page.settle();
      return page.text();
    },
    faulty: /unpr.*\$uibModalInstance/,
    mended: 'Done',
  });

  provesFault('the state of a link', {
    ...fromCase('sref-missing-state'),
    codes: ['unknown-state'],
    mend: [['plants.details', 'plants.detail']],
    html: '<top-bar></top-bar>',
    observe: (page) => page.element('#bad').attr('href') ?? 'no address',
    faulty: 'no address',
    mended: '#!/plants/3',
  });

  provesFault('the state of a call', {
    ...fromCase('go-missing-state'),
    codes: ['unknown-state'],
    mend: [[`'baskets'`, `'basket'`]],
    html: '<ui-view></ui-view>',
    async observe(page) {
      page.get('trips').bad();
      await page.settle();
      return page.text();
    },
    faulty: '',
    mended: 'Basket',
  });

  provesFault('a relative state', {
    files:
      withStates(`.state('shop', { url: '/shop', template: '<a ui-sref=".trolley"></a>' }) // @error
      .state('shop.basket', { url: '/basket' }).state('other', {}).state('other.trolley', {})`),
    codes: ['unknown-state'],
    mend: [['".trolley"', '".basket"']],
    ...ROUTED,
    observe: (page) =>
      visiting('shop')(page).then(() => page.element('a').attr('href') ?? 'no address'),
    faulty: 'no address',
    mended: '#!/shop/basket',
  });

  provesFault('the target of a redirect', {
    files: withStates(`.state('old', { redirectTo: 'trolley' }) // @error
      .state('basket', { template: 'Basket' })`),
    codes: ['unknown-state'],
    mend: [['trolley', 'basket']],
    ...ROUTED,
    observe: visiting('old'),
    faulty: '',
    mended: 'Basket',
  });

  provesFault('the parent of a state', {
    files: withStates(`.state('basket', { parent: 'store', template: 'Basket' }) // @error
      .state('shop', { template: '<ui-view></ui-view>' })`),
    codes: ['unknown-state'],
    mend: [['store', 'shop']],
    ...ROUTED,
    observe: visiting('basket'),
    faulty: '',
    mended: 'Basket',
  });

  provesFault("a state's component", {
    files: withStates(
      `.state('basket', { component: 'trolleyPage' }) // @error`,
      `.component('basketView', { template: 'Basket' })`,
    ),
    codes: ['unknown-component'],
    mend: [['trolleyPage', 'basketView']],
    ...ROUTED,
    observe: visiting('basket'),
    faulty: '',
    mended: 'Basket',
  });

  provesFault("an attribute with the project's prefix", {
    files:
      app(`.directive('kbFocus', () => () => {}).directive('kbGreeting', () => ({ template: 'Hi' }))
      .component('homePage', { template: '<p kb-welcome data-kind="a" kb-focus></p>' }) // @error\n`),
    codes: ['unknown-attribute'],
    mend: [['kb-welcome', 'kb-greeting']],
    html: '<home-page></home-page>',
    faulty: '',
    mended: 'Hi',
  });

  provesFault('a binding', {
    files: app(`.component('userCard', { bindings: { person: '<' }, template: '{{$ctrl.person}}' })
      .component('goodPage', { template: '<user-card person="1"></user-card>' })
      .component('homePage', { controller() { this.me = 'Ann'; },
        template: '<user-card account="$ctrl.me"></user-card>' }) // @error\n`),
    codes: ['renamed-binding'],
    mend: [['account=', 'person=']],
    html: '<home-page></home-page>',
    faulty: '',
    mended: 'Ann',
  });

  provesFault('a two-way binding that is left out', {
    ...fromCase('two-way-binding-left-out'),
    codes: ['missing-binding'],
    mend: [['<zoom-box>', '<zoom-box level="$ctrl.zoom">']],
    html: '<bad-page></bad-page>',
    faulty: /nonassign/,
    mended: '1',
  });

  provesFault('a name that only an unrelated route has', {
    ...fromCase('scope-name-of-unrelated-route'),
    codes: ['unknown-name'],
    mend: [['$scope.buyer', '$scope.customer']],
    html: '<div ng-view></div>',
    faulty: '',
    mended: 'Ann',
  });

  provesFault('a name that only a sibling state has, in an app without a page', {
    files:
      withStates(`.state('shop', { template: '<ui-view></ui-view>', controller($scope) { $scope.owner = 'Ann'; } })
      .state('shop.list', { template: '{{owner}}', controller($scope) { $scope.total = 3; } })
      .state('shop.basket', { template: '{{total}}' }) // @error`),
    codes: ['unknown-name'],
    mend: [['{{total}}', '{{owner}}']],
    ...ROUTED,
    observe: visiting('shop.basket'),
    faulty: '',
    mended: 'Ann',
  });

  provesFault('an object that only a model rebuilds', {
    ...fromCase('ng-model-path-hides-rename'),
    codes: ['never-assigned'],
    mend: [['credentials.', 'account.']],
    html: '<sign-in></sign-in>',
    faulty: '',
    mended: 'Locked',
  });

  provesFault('a URL in another case', {
    ...fromCase('template-url-wrong-case'),
    codes: ['template-url-case'],
    mend: [['rainchart', 'rainChart']],
    observe: (page) =>
      page.get('$templateCache').get(page.get('badChartDirective')[0].templateUrl)?.trim() ??
      'nothing',
    faulty: 'nothing',
    mended: '<b>Rain</b>',
  });

  it('the input of a downgraded component, which the browser hands over in lower case', async () => {
    const { files, flags } = fromCase('downgraded-input-camel-cased');
    expect(codesOf(files, flags)).to.deep.equal(['misspelt-binding']);
    // ngUpgrade looks for the key `[seatNumber]` among the attributes.
    const { seen } = await observeApp(
      {
        ...app(
          `.directive('seatTag', () => (scope, element, attrs) => report(attrs['[seatNumber]'] ?? 'nothing'))`,
        ),
      },
      { html: files['hall.html'], observe: (page) => page.reports },
    );
    expect(seen).to.deep.equal(['7', 'nothing']);
  });
});

describe('templates: states', () => {
  const LINK = `.component('topBar', { template: '<a ui-sref="admin.users"></a>' })`;
  const SOUND = {
    'a list': `.config(($stateProvider) => [{ name: 'admin' }, { name: 'admin.users' }].forEach((one) => $stateProvider.state(one)))`,
    'the registry': `.config(($stateRegistryProvider) => { const users = { name: 'admin.users' }; $stateRegistryProvider.register(users); })`,
    'a helper of the app': `.provider('router', function ($stateProvider) {
        this.$get = () => ({ add: (all) => all.forEach((one) => $stateProvider.state(one.state, one.config)) }); })
      .run((router) => router.add([{ state: 'admin.users', config: { url: '/users' } }]))`,
  };
  for (const [name, code] of Object.entries(SOUND)) {
    it(`knows those that come from ${name}, and no others`, () => {
      const gone = `.run(($state) => $state.go('admin.teams')) // @error\n`;
      expect(codesOf(routedApp(`${LINK}\n${code}\n${gone}`))).to.deep.equal(['unknown-state']);
    });
  }

  it('cannot tell what a lazy state brings, unless its code is in sight', () => {
    const lazy = `.state({ name: 'admin.**', lazyLoad: load })`;
    expect(codesOf(withStates(lazy, LINK))).to.deep.equal(['cannot-tell']);
    expect(codesOf(withStates(`${lazy}.state('admin', {})`, `${LINK} // @error\n`))).to.deep.equal([
      'unknown-state',
    ]);
  });

  it('cannot tell where a computed name may fit', () => {
    expect(codesOf(withStates(`.state('admin.' + window.section, {})`, LINK))).to.deep.equal([
      'cannot-tell',
    ]);
    expect(
      codesOf(withStates(`.state('shop.' + window.section, {})`, `${LINK} // @error\n`)),
    ).to.deep.equal(['unknown-state']);
  });
});
