import { createRequire } from 'node:module';
import { expect } from 'chai';
import { withPlugin } from '../support/compile.js';
import { readAnnotations } from '../support/read-annotations.js';

const require = createRequire(import.meta.url);
const SUITES = [
  'simple',
  'simple-arrow',
  'provider$get',
  'inside_module',
  'ui-router',
  'modals',
  'ngInject',
  'ngInject-arrow',
  'issues',
  'references',
  'es6',
];

const bodyOf = (source) =>
  typeof source === 'function' ? /\{([\s\S]*)\}$/.exec(source)[1] : source;
const inModule = (code) => `angular.module("m").directive("d", function () {${code}\n});`;
const elsewhere = (code) => `other.thing("d", function () {${code}\n});`;
const compiled = (code, options) =>
  readAnnotations(withPlugin(code, options, { filename: 'input.js' }).code);

describe('the cases of babel-plugin-angularjs-annotate', () => {
  const cases = SUITES.flatMap((suite) =>
    require(`babel-plugin-angularjs-annotate/tests/${suite}.js`).tests.map((test) => ({
      ...test,
      suite,
    })),
  );

  it('are all here', () => expect(cases).to.have.length(131));

  for (const { suite, name, contextDependent, explicit, implicit, ...test } of cases) {
    it(`${suite}: ${name}`, () => {
      const wrap = contextDependent ? inModule : String;
      const input = wrap(bodyOf(test.input));
      const expected = readAnnotations(wrap(bodyOf(test.expected)));
      expect(compiled(input)).to.eql(expected);
      if (explicit) expect(compiled(input, { explicitOnly: true })).to.eql(expected);
      if (implicit) expect(compiled(input, { explicitOnly: true })).to.eql(readAnnotations(input));
      if (contextDependent) {
        const outside = elsewhere(bodyOf(test.input));
        expect(compiled(outside)).to.eql(readAnnotations(outside));
      }
    });
  }
});
