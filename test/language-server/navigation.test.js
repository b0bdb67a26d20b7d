import { expect } from 'chai';
import { CLASSES, ES5 } from './apps.js';
import { useServer } from './editing.js';

describe('the language server', () => {
  const open = useServer();

  describe('finds the definition of', () => {
    const finds = (app, rows) => {
      for (const [what, file, place, ...expected] of rows)
        it(what, async () =>
          expect(await (await open(app)).definitions(file, place)).to.eql(expected),
        );
    };
    finds(ES5, [
      ['a parameter', 'app/home.js', '$state, ca‸rt', 'app/cart.js:4 cart'],
      ['a token in a list', 'app/checkout.js', "['c‸art'", 'app/cart.js:4 cart'],
      ['a token for the injector', 'app/checkout.js', "get('‸cart')", 'app/cart.js:4 cart'],
      ['a method of a service', 'app/checkout.js', 'cart.tot‸al', 'app/cart.js:6 total'],
      ['a member', 'app/card.html', '$ctrl.label‸', 'app/card.js:6 label'],
      ['a member in an inline template', 'app/shop.js', 'vm.s‸um', 'app/checkout.js:4 sum'],
      ['a name on the scope', 'app/home.html', 'in prod‸ucts', 'app/home.js:2 products'],
      ["a loop's variable", 'app/home.html', '"o‸ne"', 'app/home.html:1 one'],
      ['an element', 'app/home.html', '<product-‸card', 'app/card.js:2 productCard'],
      ['an end tag', 'app/home.html', '</product-‸card', 'app/card.js:2 productCard'],
      ['an attribute directive', 'app/home.html', 'shop-fo‸cus', 'app/card.js:11 shopFocus'],
      ['a binding', 'app/home.html', 'on-pi‸ck', 'app/card.js:4 onPick'],
      ['a filter', 'app/card.html', '| mo‸ney', 'app/cart.js:9 money'],
      ['a controller', 'app/shop.js', "'Home‸Controller'", 'app/home.js:1 HomeController'],
      ['a state in markup', 'app/home.html', '"check‸out"', 'app/shop.js:4 checkout'],
      ['a state in a script', 'app/home.js', "go('check‸out", 'app/shop.js:4 checkout'],
      ['a module', 'app/shop.js', "['shop.c‸art'", 'app/cart.js:1 shop.cart'],
      ['a template', 'app/card.js', 'app/card.h‸tml', 'app/card.html:1 '],
      ["nothing of AngularJS's own", 'app/home.js', '($sc‸ope'],
      ['nothing between names', 'app/home.js', 'func‸tion'],
    ]);
    finds(CLASSES, [
      ['a token by its type', 'src/card.ts', 'private ca‸rt', 'src/cart.ts:2 CartService'],
      ['a method on a field', 'src/card.ts', 'this.cart.to‸tal', 'src/cart.ts:4 total'],
      ['a method from a template', 'src/card.ts', '$ctrl.cart.to‸tal', 'src/cart.ts:4 total'],
      ['a decorated component', 'src/page.html', '<prod‸uct-card', 'src/card.ts:5 product-card'],
      ['a decorated binding', 'src/page.html', ' prod‸uct=', 'src/card.ts:7 product'],
      ['a field', 'src/page.html', '$ctrl.fi‸rst', 'src/page.ts:5 first'],
    ]);
  });

  describe('finds the references to', () => {
    it('a service, with or without its declaration', async () => {
      const app = await open(ES5);
      const uses = ['app/checkout.js:1 cart', 'app/checkout.js:4 cart', 'app/home.js:1 cart'];
      expect(await app.references('app/cart.js', "factory('c‸art")).to.have.members(uses);
      expect(await app.references('app/home.js', ', ca‸rt', true)).to.have.members([
        ...uses,
        'app/cart.js:4 cart',
      ]);
    });

    it('a filter, in files and inline', async () => {
      expect(await (await open(ES5)).references('app/card.html', 'mon‸ey')).to.have.members([
        'app/card.html:1 money',
        'app/home.html:2 money',
        'app/shop.js:4 money',
      ]);
    });

    it('a binding, outside and inside its component', async () => {
      expect(await (await open(CLASSES)).references('src/card.ts', ') prod‸uct')).to.have.members([
        'src/page.html:1 product',
        'src/card.ts:5 product',
        'src/card.ts:10 product',
      ]);
    });
  });

  describe('shows on hover', () => {
    const hover = async (app, ...place) =>
      (await (await open(app)).ask('hover', ...place)).contents.value;

    it("an element's bindings and doc comment", async () => {
      const text = await hover(ES5, 'app/home.html', '<product-‸card');
      expect(text).to.include('Shows one product, and lets the customer pick it.');
      expect(text).to.match(/product.*<[^]*on-pick.*&/);
      expect(await hover(CLASSES, 'src/page.html', '<product-‸card')).to.match(
        /Shows one product\.[^]*product.*</,
      );
    });

    it("a service's kind, module and doc comment", async () => {
      expect(await hover(ES5, 'app/home.js', ', ca‸rt')).to.match(
        /factory cart[^]*Holds what[^]*shop\.cart/,
      );
      expect(await hover(CLASSES, 'src/card.ts', 'private ca‸rt')).to.include(
        'Holds what the customer',
      );
    });
  });

  it('lists the registrations as workspace symbols', async () => {
    const { client } = await open(ES5);
    const namesFor = async (query) =>
      (await client.request('workspace/symbol', { query })).map(({ name }) => name);
    expect(await namesFor('')).to.have.members([
      ...['shop', 'shop.cart', 'cart', 'money', 'productCard', 'shopFocus'],
      ...['HomeController', 'CheckoutController', 'home', 'checkout'],
    ]);
    expect(await namesFor('product-c')).to.eql(['productCard']);
  });
});
