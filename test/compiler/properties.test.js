import vm from 'node:vm';
import { expect } from 'chai';
import fc from 'fast-check';
import { build, BUILDS, transform, withPlugin } from '../support/compile.js';

const RUNS = { seed: 20_261_220, numRuns: 60 };
const names = fc.uniqueArray(
  fc.constantFrom(
    '$http',
    '$scope',
    'a',
    'User',
    'größe',
    '_b',
    'c_',
    'get',
    'name',
    '_this',
    '$$x',
  ),
  { minLength: 1, maxLength: 4 },
);

/** Each form leaves its injectable in `seen`, by way of the fake AngularJS below. */
const FORMS = [
  (list) => `angular.module('a').service('s', function (${list}) {});`,
  (list) => `angular.module('a').run(async (${list}) => { await 1; });`,
  (list) => `app.factory('s', (${list}) => ({ get: () => [${list}] }));`,
  (list, id) => `app.controller('s', F${id}); function F${id}(${list}) { return () => this; }`,
  (list, id) =>
    `class C${id} { x = 1; #y; constructor(${list.replace(/^|, /g, '$&private ')}) {} } app.service('s', C${id});`,
  (list, id) =>
    `const E${id} = class { constructor(${list} = 1) { 'ngInject'; } }; seen.push(E${id});`,
  (list) => `seen.push(class { /* @ngInject */ constructor(${list}) {} });`,
  (list, id) => `export class X${id}Ctrl { constructor(${list}) {} } seen.push(X${id}Ctrl);`,
  (list, id) => `class P${id} { $get(${list}) {} } seen.push(P${id}.prototype.$get);`,
  (list) => `seen.push({ /* @ngInject */ m(${list}) {} }.m);`,
  (list, id) =>
    `namespace N${id} { export class AService { constructor(${list}) {} } } seen.push(N${id}.AService);`,
  (list, id) =>
    `for (const i of [1]) { let L${id} = function (${list}) { return i; }; app.run(L${id}); }`,
  (list, id) =>
    `class B${id} { constructor(${list}) {} } class D${id} extends B${id} {} app.service('s', D${id});`,
];

const programs = fc
  .array(fc.tuple(fc.nat(FORMS.length - 1), names), { minLength: 1, maxLength: 4 })
  .map((parts) => ({
    code: parts.map(([form, tokens], id) => FORMS[form](tokens.join(', '), id)).join('\n'),
    tokens: parts.map(([, tokens]) => tokens),
  }));

function tokensWhenRun(code) {
  const seen = [];
  const app = new Proxy(
    {},
    {
      get:
        () =>
        (...args) =>
          seen.push(args.at(-1)),
    },
  );
  vm.runInNewContext(code, {
    seen,
    app,
    angular: { module: () => app },
    define: (body) => body(null, {}, {}),
  });
  return seen.map((injectable) => [...(injectable.$inject ?? injectable.slice(0, -1))]);
}

const MEMBERS = [
  '@ng.Inject a;',
  '@ng.Init async b() { await 1; for await (const x of y) {} }',
  '@ng.Self c() {}',
  '@ng.Debounce(1) d() {}',
  'async *e() { yield 1; }',
  '@ng.Run f(x: Y) {}',
  'constructor(z: Z) {}',
];
const decorated = fc
  .tuple(
    fc.constantFrom(
      '',
      '@ng.Service',
      '@ng.Component({ template: (a) => a })',
      '@ng.State({ resolve: { a(b) {} } })',
    ),
    fc.constantFrom('A', 'AService', 'ADirective'),
    fc.subarray(MEMBERS),
  )
  .map(
    ([decorator, name, members]) =>
      `import * as ng from 'ng-next'; ${decorator} export class ${name} { ${members.join('\n')} }`,
  );

const PLAIN = [
  'export class Queue { compile() {} scope = 1; constructor(options) {} }',
  'const doubled = items.filter((item) => item.on).map(function (item) { return item * 2; });',
  'export class Point { constructor(x, y) { this.x = x; } async move(by) { await by; } }',
  'export default function add(a, b) { return a + b; }',
  'const server = new Server(); server.run((request) => request); server.config({ port: 1 });',
  'export const options = { name: "a", resolve: { extensions: [] }, value(x) {} };',
  '// a comment\nlabel: for (let i = 0; i < 1; i++) { var f = (a) => a; }',
];

describe('for generated programs', () => {
  for (const kind of BUILDS) {
    it(`tokens are the parameters' names as written (${kind})`, () => {
      fc.assert(
        fc.property(
          programs,
          ({ code, tokens }) =>
            void expect(tokensWhenRun(build(code, 'a.ts', {}, kind))).to.eql(tokens),
        ),
        RUNS,
      );
    });
  }

  it('the output parses, and compiling it again changes nothing', () => {
    const sources = fc.oneof(
      programs.map(({ code }) => code),
      decorated,
    );
    const options = fc.constantFrom(
      {},
      { module: 'app' },
      { module: 'app', digestAfterAwait: 'all' },
    );
    const reprint = (code) => transform(code, { parserOpts: { plugins: ['typescript'] } }).code;
    fc.assert(
      fc.property(sources, options, (source, given) => {
        const once = withPlugin(source, given).code;
        expect(withPlugin(once, given).code).to.equal(reprint(once));
      }),
      { ...RUNS, numRuns: 300 },
    );
  });

  it('a file with nothing of AngularJS in it comes out as Babel alone prints it', () => {
    fc.assert(
      fc.property(fc.shuffledSubarray(PLAIN), (parts) => {
        expect(withPlugin(parts.join('\n'), { module: 'app' }).code).to.equal(
          transform(parts.join('\n')).code,
        );
      }),
      RUNS,
    );
  });
});

describe('awkward programs', () => {
  const count = (code) => withPlugin(code, {}, { code: false }).metadata.ngClass.annotations.length;
  const times = (length, make) => Array.from({ length }, (_, index) => make(index)).join('');

  it('a chain of registrations compiles wherever Babel alone does', () => {
    const chain = (length) =>
      `angular.module('a')${times(length, (index) => `.service('s${index}', function (a) {})`)};`;
    const compilesAlone = (length) => {
      try {
        return Boolean(transform(chain(length), { code: false }));
      } catch {
        return false;
      }
    };
    const longest = [1000, 500, 250].find(compilesAlone);
    expect(count(chain(longest))).to.equal(longest);
  });

  it('a chain of aliases compiles', () => {
    expect(
      count(
        `var m0 = angular.module('a');${times(2000, (n) => `var m${n + 1} = m${n}.run(function (a) {});`)}`,
      ),
    ).to.equal(2000);
    expect(
      count(
        `var f0 = function (a) {};${times(2000, (n) => `var f${n + 1} = f${n};`)} app.run(f2000);`,
      ),
    ).to.equal(1);
  });

  it('reference cycles compile', () => {
    const cycles = `var a = b, b = a; a = b; b = a; a.run(b); app.run(a); var o = { ...o, x: o.x }; $stateProvider.state(o); app.component('c', o);
      function f() { return f(); } app.directive('d', f()); class A extends B {} class B extends A {} app.service('s', A); /* @ngInject */ var p = { q: p };
      var s = { name: 'a', url: '/', views: {}, children: [s] }; var m = m.run(m);`;
    expect(count(cycles)).to.equal(0);
  });
});
