import { expect } from 'chai';
import { CLASSES, ES5 } from './apps.js';
import { useServer } from './editing.js';

describe('completion', () => {
  const open = useServer();
  const inShop = (code) => `angular.module('shop').${code}`;

  const offers = (what, app, file, text, wanted, unwanted = []) =>
    it(`offers ${what}`, async () => {
      const editing = await open(app);
      await editing.findings(file);
      const labels = await editing.completions(file, text);
      expect(labels).to.include.members(wanted);
      expect(labels.filter((label) => unwanted.includes(label))).to.eql([]);
    });

  const CARD = 'app/card.html';
  const HOME = 'app/home.html';
  offers(
    'members after a dot',
    ES5,
    CARD,
    '{{ $ctrl.‸ }}',
    ['label', 'pick', 'product'],
    ['$ctrl', 'sum'],
  );
  offers('members before the braces close', ES5, CARD, '<p>{{ $ctrl.la‸</p>', ['label']);
  offers('members in a handler', ES5, CARD, '<a ng-click="$ctrl.‸"></a>', ['pick']);
  offers('the fields of a class', CLASSES, 'src/page.html', '{{ $ctrl.‸ }}', ['first', 'count']);
  offers(
    'what is in scope',
    ES5,
    HOME,
    '<p ng-repeat="one in products">{{ ‸ }}</p>',
    ['one', '$index', 'pay'],
    ['label'],
  );
  offers(
    "no loop's variable outside it",
    ES5,
    HOME,
    '<p ng-repeat="one in products"></p>{{ ‸ }}',
    ['pay'],
    ['one'],
  );
  offers('filters', ES5, HOME, '{{ products | ‸ }}', ['money', 'date'], ['pay']);
  offers('no filters after "or"', ES5, HOME, '{{ products || ‸ }}', ['pay'], ['money']);
  offers('elements', ES5, HOME, '<div><pro‸</div>', ['product-card'], ['shop-focus']);
  offers(
    'bindings and attribute directives',
    ES5,
    HOME,
    '<product-card product="x" ‸></product-card>',
    ['on-pick', 'shop-focus'],
    ['product', 'product-card'],
  );
  offers('bindings in a tag that is still open', ES5, HOME, '<product-card on‸', ['on-pick']);
  offers('states in markup', ES5, HOME, '<a ui-sref="‸"></a>', ['home', 'checkout'], ['pay']);
  offers('controllers', ES5, HOME, '<p ng-controller="Ch‸"></p>', ['CheckoutController']);
  offers('nothing in plain text', ES5, HOME, '<p>pay ‸</p>', [], ['pay', 'product-card', 'money']);
  offers(
    'members in an inline template',
    CLASSES,
    'src/card.ts',
    CLASSES['src/card.ts'].replace('$ctrl.product', '$ctrl.‸'),
    ['product', 'isLast'],
  );

  const SCRIPT = 'app/home.js';
  offers('states in a script', ES5, SCRIPT, inShop("run(function ($state) { $state.go('‸'); });"), [
    'checkout',
  ]);
  offers(
    'tokens as parameters',
    ES5,
    SCRIPT,
    inShop('run(function ($q, ca‸) {});'),
    ['cart', '$http'],
    ['$q', 'moneyFilter'],
  );
  offers('tokens in empty parentheses', ES5, SCRIPT, inShop("service('till', function (‸) {});"), [
    'cart',
  ]);
  offers('tokens in a list', ES5, SCRIPT, inShop("run(['‸', function (it) {}]);"), ['cart']);
  offers(
    'tokens in half-typed code',
    ES5,
    SCRIPT,
    inShop("run(function ($injector) { $injector.get('c‸"),
    ['cart'],
  );
  offers('no tokens in a plain function', ES5, SCRIPT, '[1].map(function (ca‸) {});', [], ['cart']);
  offers(
    "a service's methods, though the script does not parse",
    ES5,
    SCRIPT,
    ES5[SCRIPT].replace('cart.items', 'cart.‸'),
    ['total', 'items'],
  );

  it('keeps the last good facts of a script that does not parse', async () => {
    const app = await open(ES5);
    expect(await app.findings(CARD)).to.eql([]);
    await app.replace('app/card.js', "this.label = 'Pick';", "this.label = 'Pick';\nthis.;");
    expect(await app.completions(CARD, '{{ $ctrl.‸ }}')).to.include('label');
    expect(await app.findings(HOME)).to.eql([]);
    expect(await app.definitions(HOME, 'shop-fo‸cus')).to.eql(['app/card.js:12 shopFocus']);
  });
});
