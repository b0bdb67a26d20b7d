import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { analyze, parseFile, readOptions } from 'ng-next-core';
import { stripSource } from 'ng-next-project';
import { ngNext } from '../support/cli.js';
import { createProject } from '../support/project.js';

/** What stands between « and » must go, and every other byte must stay. */
const FILES = {
  'array.js': `app.run(«['$q', »function ($q) {}«]»).service('a', «["b", »A«]»);\nfunction A(b) {}\n`,
  'multi-line.js': `angular.module('a').run(«[\n  '$q',\n  »($q) => {}«,\n]»); // stays\n`,
  'field.ts': `export class AService {\n«  public static $inject = ['$http'];\n»\n  constructor(private $http: Http) {}\n}\n`,
  'getter.js': `class ACtrl {\n«  static get $inject() {\n    return ['a'];\n  }\n»  constructor(a) {}\n}`,
  'assignment.js': `«A.$inject = ['a'];\n»function A(_a_) {}« A.$inject = ['a'];»\napp.service('a', A);`,
  'markers.js': `/**\n * Starts.«\n * @ngInject»\n */\nfunction a(b) {\n«  'ngInject';\n»}\napp.run(a).run(«/* @ngInject */ »(c) => {}).run(«ngInject(»(d) => {}«)»);\n`,
  'list-before-marker.js': `/* @ngInject */\nfunction a(b) {}\n«a.$inject = ['b'];\n»`,
  'windows.js': `\uFEFF«// @ngInject\r\n»class ACtrl {\r\n«\tstatic $inject = ['größe'];\r\n»\tconstructor(größe) {}\r\n}`,
  'long.js': `var s = 'a'${" + 'b'".repeat(4000)};\napp${`.run(«['a', »function (a) {}«]»)`.repeat(1500)};`,
  'alias.js': `app.run(['$q', function (q) {}]);\nclass ACtrl { static $inject = ['$q', '$http']; constructor($q) {} }`,
  'unknown-use.js': `export function a(b) { 'ngInject'; }\nexport class B { static $inject = ['c']; constructor(c) {} }\nother(['d', (d) => {}]);`,
  'imported.js': `import A from './a';\napp.service('a', ['b', A]);`,
  'comment.js': `app.run(['a', /* why */ function (a) {}]);`,
  'named-token.js': `const NAME = 'a';\napp.run([NAME, function (a) {}]);`,
  'no-semicolons.js': `const A = function (a) {}\nA.$inject = ['a'];\n[A].forEach(use)\napp.run(A)`,
  'parent.js': `class ACtrl { static $inject = ['$q']; constructor($q) {} }\nclass B extends ACtrl { constructor(q) { super(q); } }`,
  'subclass.js': `import Base from './base';\nexport class ACtrl extends Base { static $inject = ['a']; constructor(a) { super(a); } }`,
};

const original = (text) => text.replace(/[«»]/g, '');
const stripped = (text) => text.replace(/«[^]*?»/g, '');

describe('ng-next strip', () => {
  const create = () =>
    createProject(
      Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, original(text)])),
    );
  const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');

  describe('--write', () => {
    let folder;
    before(() => {
      folder = create();
      fs.chmodSync(path.join(folder, 'array.js'), 0o755);
      expect(ngNext(folder, 'strip', '--write').status).to.equal(0);
    });

    for (const [name, text] of Object.entries(FILES)) {
      it(`${text.includes('«') ? 'strips' : 'keeps'} ${name}`, () =>
        expect(read(folder, name)).to.equal(stripped(text)));
    }

    it("keeps a file's mode, and leaves no other file", () => {
      expect(fs.statSync(path.join(folder, 'array.js')).mode & 0o777).to.equal(0o755);
      expect(fs.readdirSync(folder)).to.have.members([...Object.keys(FILES), 'package.json']);
    });

    it('finds nothing on a second run', () =>
      expect(ngNext(folder, 'strip', '--write').stderr).to.match(/^Removed 0 annotations/));
  });

  it('only shows a diff by default', () => {
    const folder = create();
    const { stdout, stderr } = ngNext(folder, 'strip', 'field.ts');
    expect(stdout)
      .to.include(`--- a/field.ts\n+++ b/field.ts\n`)
      .and.include(`\n-  public static $inject = ['$http'];\n`);
    expect(stderr).to.match(/Would remove 1 annotation from 1 file[^]*need one of them/);
    expect(read(folder, 'field.ts')).to.equal(original(FILES['field.ts']));
  });

  it('analyses a long file only a few times, however many of its lists have to stay', () => {
    const unit = (n) => original(FILES['no-semicolons.js']).replaceAll('A', `A${n}`);
    const code = Array.from({ length: 300 }, (_, n) => `${unit(n)}\n`).join('');
    let analyses = 0;
    const { removed } = stripSource(`${code};${original(FILES['array.js'])}`, (text) => {
      analyses++;
      return analyze(parseFile({ code: text, filename: 'a.js' }), readOptions({}));
    });
    expect([removed, analyses < 10]).to.eql([2, true]);
  });

  it("follows the project's options", () => {
    const folder = createProject({
      '.babelrc': { plugins: [['ng-class', { explicitOnly: true }]] },
      'a.js': original(FILES['array.js']),
    });
    expect(ngNext(folder, 'strip').stdout).to.equal('');
  });

  it('leaves alone a file that is not UTF-8 or does not parse, and goes on', () => {
    const latin = Buffer.from(`// größe\n${original(FILES['array.js'])}`, 'latin1');
    const folder = createProject({
      'a.js': latin,
      'b.js': 'let = ;',
      'c.js': original(FILES['array.js']),
    });
    const { stderr, status } = ngNext(folder, 'strip', '--write');
    expect(stderr).to.match(/a\.js.*not valid UTF-8[^]*b\.js:1:/);
    expect([status, fs.readFileSync(path.join(folder, 'a.js')), read(folder, 'c.js')]).to.eql([
      1,
      latin,
      stripped(FILES['array.js']),
    ]);
  });
});
