import { expect } from 'chai';
import { app } from '../support/checks.js';
import { check } from './support.js';

describe('markup and URLs that only look wrong', () => {
  const errorsIn = (files) =>
    check(files)
      .findings.map(({ code }) => code)
      .filter((code) => code !== 'cannot-tell');

  it('pass if a helper changes the case of a name', () => {
    const helper = `function urlOf(name) { return window.base + name.toLowerCase() + '.html'; }`;
    const main = app(`${helper} app.component('aList', { templateUrl: urlOf('List') });`);
    expect(errorsIn({ 'main.js': main, 'list.html': '<p></p>' })).to.eql([]);
  });

  it('pass if a made-up element is named after its class', () => {
    const page = (tag) => ({
      'main.js': app(
        `app.component('aBar', { template: '<${tag} class="btn" role-of="x">Save</${tag}>' });`,
      ),
    });
    expect([errorsIn(page('btn')), errorsIn(page('a-button'))]).to.eql([[], ['unknown-element']]);
  });
});
