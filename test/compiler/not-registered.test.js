import { expect } from 'chai';
import { withPlugin } from '../support/compile.js';

const warningsOf = (code, options = { module: 'app' }) =>
  withPlugin(code, options).printed.filter((text) => text.includes('not-registered'));
const iife = (code) => `(function () { ${code} })();`;

describe('a conventional class that is not registered', () => {
  for (const [code, reason] of [
    [iife('class CartService {}'), 'a function or a block'],
    [iife(`class CartService {} CartService.$inject = []; let cart: CartService;`), 'a function'],
    [`define([], () => { const CartCtrl = class {}; });`, 'a function'],
    [`if (ready) { class CartDirective {} }`, 'a block'],
    [`class CartService { constructor({ url }) {} } export {};`, 'cannot be injected'],
    [`class PriceFilter {} export {};`, 'no transform'],
    [`class CartComponent {} export {};`, 'no static template or templateUrl'],
  ]) {
    it(`is explained in ${code}`, () => {
      const warnings = warningsOf(code);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(reason);
    });
  }

  for (const code of [
    iife(`class CartService {} angular.module('app').service('cart', CartService);`),
    iife(`class FakeService {} use(new FakeService());`),
    iife(`class BaseService {} return class CartService extends BaseService {};`),
    iife(`/* @ngNoInject */ class CartService {}`),
    iife(`@register class CartService {}`),
    iife(`class Cart {}`),
    `import { Service } from 'ng-next'; ${iife('@Service class CartService {}')}`,
    `import { State } from 'ng-next'; ${iife('@State class CartController {}')}`,
    `export class PriceFilter {}`,
    `class PriceFilter {}`,
  ]) {
    it(`needs no word in ${code}`, () => expect(warningsOf(code)).to.eql([]));
  }

  it('needs no word where conventions only annotate', () => {
    expect(warningsOf(iife('class CartService {}'), {})).to.eql([]);
  });
});
