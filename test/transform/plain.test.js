import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { readOptions } from 'ng-next-core';
import { compile } from 'ng-next-transform/internal';
import typescript from 'typescript';
import { ngNext } from '../support/cli.js';
import { ROOT } from '../support/compile.js';
import { createProject } from '../support/project.js';
import { programs } from './programs.js';

function compiled(source, filename, plain, options = {}) {
  const job = { filename, root: ROOT, settings: readOptions(options), linkage: 'global', plain };
  const { code, problems } = compile(source, job);
  expect(
    problems.filter(({ severity }) => severity === 'error'),
    source,
  ).to.eql([]);
  return code;
}

const plainly = (source, filename = 'a.ts') => compiled(source, filename, {});
const lines = (...all) => `${all.join('\n')}\n`;

function leave(files) {
  const folder = createProject(files);
  expect(ngNext(folder, 'compile', 'src', '--out-dir', 'out', '--plain').status).to.equal(0);
  return (name) => fs.readFileSync(path.join(folder, 'out', name), 'utf8');
}

describe('ng-next compile --plain', () => {
  it('writes the usual forms of an app without a wrapper or a variable', () => {
    const code = plainly(fs.readFileSync(path.join(ROOT, 'fixtures/transform/leaving.ts'), 'utf8'));
    expect(code).not.to.match(/\$\$it|\bvar\b|ngInject|\.\$inject\b.*any|any\)\.\$inject/);
    expect(code)
      .to.include("app.controller('Inline', ['$scope', '$http', function ($scope: ng.IScope")
      .and.include("  controller: class {\n    static $inject = ['$log'];\n\n    constructor(")
      .and.include("  controller: ['$element', function ($element: ng.IAugmentedJQuery) {")
      .and.include("  resolve: { text: ['$http', ($http: ng.IHttpService) =>")
      .and.include("  start.$inject = ['$log'];\n  /**\n   * Starts the app.\n   */\n  function")
      .and.include("// At the end.\n  stop.$inject = ['$q'];\n");
  });

  it("keeps the file's indentation, quotes and line ends, and takes a marker's line", () => {
    const file = (...members) =>
      lines('import "a";', 'class A {', ...members, '}').replaceAll('\n', '\r\n');
    expect(plainly(file('\t/* @ngInject */', '\tconstructor($q) {}'))).to.equal(
      file('\tstatic $inject = ["$q"];', '', '\tconstructor($q) {}'),
    );
  });

  it('gives JavaScript no static field, which an old browser would refuse', () => {
    const source = lines('export class AService {', '  constructor($q) {}', '}');
    expect(plainly(source, 'a.js')).to.equal(`${source}AService.$inject = ['$q'];\n`);
  });

  it('leaves a function a function where other code may call it', () => {
    const code = plainly("export const a = { url: '/', resolve: { b: ($q) => 1 } };");
    expect(code).to.include("$inject = ['$q']");
  });

  it('types an empty list, so that a subclass can have its own', () => {
    const code = plainly('export class AService extends B { constructor() { super(1); } }');
    expect(code).to.include('static $inject: string[] = [];');
  });

  const LINEAGE = {
    'src/a.ts': 'export class AService { constructor($q) {} }',
    'src/b.ts':
      "import { AService as A } from './a'; export class BService extends A { constructor($log) { super(1); } }",
    'src/c.ts': 'export class CService { constructor($q) {} }',
  };

  it('gives subclasses and their parents a static field', () => {
    const read = leave(LINEAGE);
    for (const name of ['a.ts', 'b.ts', 'c.ts']) expect(read(name)).to.include('static $inject');
  });

  for (const [title, more] of Object.entries({
    noImplicitOverride: {
      'tsconfig.json': '{ "compilerOptions": { "noImplicitOverride": true } }',
    },
    'a private list': { 'src/d.ts': 'class D { private static $inject = []; }' },
    'a getter': { 'src/d.ts': 'class D { static get $inject() { return []; } }' },
  })) {
    it(`gives them none where it may clash, as with ${title}`, () => {
      const read = leave({ ...LINEAGE, ...more });
      expect(read('a.ts') + read('b.ts')).not.to.include('static');
      expect(read('c.ts')).to.include('static $inject');
    });
  }

  it('loses no edit in any layout', () => {
    const wordsOf = (code, fileName) => {
      const compilerOptions = {
        target: 'esnext',
        removeComments: true,
        experimentalDecorators: true,
      };
      const { outputText } = typescript.transpileModule(code, { fileName, compilerOptions });
      return outputText
        .match(/(?<=['"])\$(?!inject)\w+(?=['"],|['"]\])|\$\$(?!it)\w+\(|this\.\w+ =/g)
        ?.sort();
    };
    const property = fc.property(programs, ({ source, filename, options }) => {
      const code = compiled(source, filename, {}, options);
      expect(compiled(code, filename, {}, options)).to.equal(code);
      expect(wordsOf(code, filename)).to.eql(
        wordsOf(compiled(source, filename, undefined, options), filename),
      );
    });
    fc.assert(property, { seed: 23, numRuns: Number(process.env.RUNS ?? 60) });
  });
});
