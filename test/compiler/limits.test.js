import plugin from 'babel-plugin-ng-class';
import { expect } from 'chai';
import { transform } from 'ng-next-transform';
import { compile as compileJob } from 'ng-next-transform/internal';
import { transform as withBabel, withPlugin, withPreset } from '../support/compile.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const compile = (code) => transform(code, { filename: 'big.ts', module: 'app' }).code;
const countOf = (text, code) => code.split(text).length - 1;

const joined = (count, part = '"a"') => `""${` + ${part}`.repeat(count)}`;

/** Each is given its length, and has one function or class that takes `$q`. */
const LONG = {
  'a template in a run block': (length) => `app.run(function ($q) { use(${joined(length)}); });`,
  'a chain of promises': (length) => `app.run(($q) => $q.when()${'.then(a)'.repeat(length / 2)});`,
  'an arrow that is constructed': (length) => `app.service("a", ($q) => ${joined(length)});`,
  'a choice of functions': (length) => `app.run(${'a || '.repeat(length)}function ($q) {});`,
  'a decorated class': (length) => `import { Component, Watch } from 'ng-next';
    @Component({ template: ${joined(length)} }) export class A {
      text = ${joined(length, 'this.b')};
      constructor(private $q) {}
      @Watch(${joined(length)}) changed() {}
      @Watch('text') async other() { await (${joined(length)}); }
    }`,
};

/** Each leads back to itself, most in so many ways that a search which forgets would never end. */
const CIRCULAR = {
  classes:
    'class A extends B { constructor(a: A) { super(a); } } class B extends A {} app.service("a", A);',
  types: 'type T = T; export class FolderService { constructor(parent: FolderService, t: T) {} }',
  aliases: 'var a = b, b = a; import I = J; import J = I; app.run(a).run(I); a.run(b);',
  objects:
    'var o = { ...o, children: [o], views: o, $get: o }; app.provider("o", o); this.$stateProvider.state(o);',
  functions:
    'function make() { return make(); } var list = [list]; app.directive("a", make()).filter("b", list);',
  members: `var n; ${times(60, (index) => `n = n.next${index % 3};`)} app.component("a", n);`,
  calls: `var n; ${times(60, (index) => `n = n(${index});`)} app.run(n);`,
  lists: `var all = []; ${times(30, () => 'all = all.concat([{}]);')} angular.bootstrap(document, all);`,
  parameters: `function f({ a, b }) { app.run(a); ${times(30, () => 'f(a); f({ a: b, b: a });')} }`,
};

describe('long and circular code', () => {
  for (const [title, make] of Object.entries(LONG)) {
    it(`compiles ${title} of 12,000 levels as text`, () => {
      expect(countOf('["$q"', compile(make(12_000)))).to.equal(1);
    });

    it(`compiles ${title} of 1,000 levels under Babel`, () => {
      expect(countOf('["$q"', withPreset(make(1000), { module: 'app' }).code)).to.equal(1);
    });
  }

  it('annotates every link of a chain of 4,000 calls', () => {
    const links = times(4000, (index) => `.state("s${index}", { controller: function ($q) {} })`);
    const code = `app.config(function ($stateProvider) { $stateProvider${links}; });`;
    expect(countOf('["$q"', compile(code))).to.equal(4000);
  });

  for (const [title, code] of Object.entries(CIRCULAR)) {
    it(`comes to an end with circular ${title}`, () => {
      const source = `${code} app.run(function ($log) {});`;
      expect(compile(source)).to.include('["$log"');
      expect(withPlugin(source, { module: 'app' }).code).to.include('["$log"');
    });
  }
});

describe('limits', () => {
  const inBlock = (body) => `app.run(function ($q) { ${body} });`;
  const nested = (count, open, close) => inBlock(open.repeat(count) + close.repeat(count));

  it('leave room for what the manual promises', () => {
    const within = [
      nested(100, 'f(function () {', '})'),
      nested(400, '[', ']'),
      inBlock(`if (a) {}${' else if (a) {}'.repeat(1000)}`),
      inBlock(joined(24_000)),
    ];
    for (const code of within) expect(compile(code)).to.include('["$q"');
  });

  const BEYOND = {
    "beyond the parser's limit": () => nested(20_000, '[', ']'),
    'more than 25,000 levels': () => inBlock(joined(25_000)),
    'longer than 20,000,000 characters': () => inBlock(' '.repeat(20_000_000)),
  };
  for (const [reason, make] of Object.entries(BEYOND)) {
    it(`refuse a file by its name: ${reason}`, () => {
      const message = new RegExp(
        `^big.ts: \\[ng-next:script-beyond-limits\\].*${reason}\\.\\nFix: .*$`,
      );
      expect(() => compile(make())).to.throw(message);
    });
  }
});

describe('a fault of ours', () => {
  it('names the file under Babel', () => {
    const breaksTree = () => ({
      pre: ({ ast }) => void (ast.program.body[0].expression.callee = null),
    });
    expect(() => withBabel('a();', { filename: 'odd.js', plugins: [breaksTree, plugin] })).to.throw(
      /odd\.js: \[ng-next:internal-fault\] .*TypeError/,
    );
  });

  it('is a problem of one file in the text writer', () => {
    const job = { filename: 'a.js', settings: undefined };
    const { code, problems } = compileJob('app.run(f);', job);
    expect(code).to.equal('app.run(f);');
    expect(problems.map((problem) => problem.code)).to.eql(['internal-fault']);
  });
});
