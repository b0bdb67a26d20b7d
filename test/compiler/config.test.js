import fs from 'node:fs';
import path from 'node:path';
import * as babel from '@babel/core';
import Ajv from 'ajv6';
import { expect } from 'chai';
import { CONFIG_SCHEMA, ConfigFinder } from 'ng-next-core';
import { transform } from 'ng-next-transform';
import { ROOT } from '../support/compile.js';
import { createProject, writeFiles } from '../support/project.js';

const CONFIG = 'ng-next.config.json';
const SOURCE = 'export class CartService {}';

const babelOptions = (kind, name, folder, file, options) => ({
  cwd: folder,
  filename: path.join(folder, file),
  [kind]: [[name, options]],
});
const withBabel =
  (...how) =>
  (...where) =>
    babel.transformSync(SOURCE, babelOptions(...how, ...where)).code;

const WRITERS = {
  'the Babel plugin': withBabel('plugins', 'babel-plugin-ng-class'),
  'the Babel preset': withBabel('presets', 'babel-preset-ng-next'),
  'the text writer': (folder, file, options) =>
    transform(SOURCE, { ...options, filename: path.join(folder, file) }).code,
};

for (const [title, compile] of Object.entries(WRITERS)) {
  describe(`${CONFIG} in ${title}`, () => {
    const create = () =>
      createProject({
        [CONFIG]: `{
          // Comments and trailing commas are fine.
          "module": "shop", "root": "src", "names": { "service": "camel" },
          "overrides": {
            "src/admin/audit": { "names": { "service": "path" } },
            "./src/admin/": { "module": "admin" },
          },
        }`,
        'src/admin/audit/a.js': '',
        [`packages/blog/${CONFIG}`]: { module: 'blog' },
      });

    it('gives each file the options of its folder', () => {
      const folder = create();
      expect(compile(folder, 'src/a.js')).to.include('"shop"').and.include('"cartService"');
      expect(compile(folder, 'src/admin-old/a.js')).to.include('"shop"');
      expect(compile(folder, 'src/admin/a.js')).to.include('"admin"').and.include('"cartService"');
      expect(compile(folder, 'src/admin/audit/a.js')).to.include('"admin/audit/a"');
      expect(compile(folder, 'packages/blog/a.js')).to.include('"blog"').and.not.include('"cart');
    });

    it('lets an inline option win, key by key', () => {
      const options = { module: 'inline', names: { filter: 'class' }, conventions: undefined };
      const code = compile(create(), 'src/admin/a.js', options);
      expect(code).to.include('"inline"').and.include('"cartService"');
    });

    it('notices that the file comes, changes and goes', () => {
      const folder = createProject({});
      const options = {};
      expect(compile(folder, 'a.js', options)).to.equal(SOURCE);
      for (const module of ['one', 'two']) {
        writeFiles(folder, { [CONFIG]: { module } });
        expect(compile(folder, 'a.js', options)).to.include(`"${module}"`);
      }
      fs.rmSync(path.join(folder, CONFIG));
      expect(compile(folder, 'a.js', options)).to.equal(SOURCE);
    });

    it('fails on a wrong config', () => {
      const folder = createProject({ [CONFIG]: '{\n  "modul": "app"\n}' });
      expect(() => compile(folder, 'a.js')).to.throw(/config\.json:2:3 .*\nFix: .*"module"/);
    });
  });
}

describe(`${CONFIG} and the caches around Babel`, () => {
  for (const how of [
    ['plugins', 'babel-plugin-ng-class'],
    ['presets', 'babel-preset-ng-next'],
  ]) {
    it(`is a dependency of ${how[1]}, and part of the key that Jest makes`, () => {
      const folder = createProject({ [CONFIG]: { module: 'one' } });
      const options = babelOptions(...how, folder, 'a.js', {});
      const { externalDependencies } = babel.transformSync(SOURCE, options);
      expect([...externalDependencies]).to.include(path.join(folder, CONFIG));
      const key = () => JSON.stringify(babel.loadPartialConfigSync(options).options);
      const before = key();
      expect(key()).to.equal(before);
      writeFiles(folder, { [CONFIG]: { module: 'two' } });
      expect(key()).not.to.equal(before);
    });
  }
});

describe(`a wrong ${CONFIG}`, () => {
  const read = (text) =>
    new ConfigFinder({ exists: (file) => !file.endsWith('gone'), readText: () => text }).find('/');
  const fitsSchema = new Ajv().compile(CONFIG_SCHEMA);

  for (const [text, expected] of [
    ['', '1:1 [ng-next:config-syntax] This config cannot be read: it is empty'],
    ['{ "module": "a"\n  "root": "b" }', '2:3 [ng-next:config-syntax]'],
    ['<<<<<<< HEAD\n{}', 'merge conflict'],
    ['[]', 'holds no object'],
    ['{ module: "a" }', '1:3 [ng-next:config-syntax]'],
    ['{ "module": name }', '1:13 [ng-next:config-syntax]'],
    ['{ "module": "a", "module": "b" }', '1:18 [ng-next:config-syntax]'],
    ['{ "overrides": { "gone": {} } }', '1:18 [ng-next:config-folder]'],
  ]) {
    it(`is refused: ${JSON.stringify(text)}`, () => expect(() => read(text)).to.throw(expected));
  }

  for (const [text, expected] of [
    ['{ "module": 1 }', '1:3 [ng-next:option-value]'],
    ['{ "baseline": "a.json" }', 'Did you mean "check.baseline"?'],
    ['{ "__proto__": {} }', 'no option "__proto__"'],
    ['{ "check": { "ignore": "a" } }', '1:14 [ng-next:option-value]'],
    ['{ "check": { "maxWarnings": -2 } }', 'a whole number'],
    ['{ "rules": { "cannot-tell": "of" } }', 'Did you mean "off"?'],
    ['{ "overrides": { "a.b": { "root": "." } } }', '1:27 [ng-next:option-name]'],
  ]) {
    it(`is refused, also by the schema: ${text}`, () => {
      expect(() => read(text)).to.throw(expected);
      expect(fitsSchema(JSON.parse(text))).to.equal(false);
    });
  }

  it('is told from a right one by the schema that ships, which `npm run docs` writes', () => {
    const shipped = JSON.parse(fs.readFileSync(path.join(ROOT, 'schema.json'), 'utf8'));
    expect(shipped).to.eql(JSON.parse(JSON.stringify(CONFIG_SCHEMA)));
    const right = { module: 'a', overrides: { b: { rules: { c: 'off' } } }, check: { lib: ['d'] } };
    expect(fitsSchema(right)).to.equal(true);
  });
});
