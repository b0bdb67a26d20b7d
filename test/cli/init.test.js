import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { filesIn } from '../../scripts/build/packages.js';
import { ngNext } from '../support/cli.js';
import { createProject } from '../support/project.js';

const CONFIG = 'ng-next.config.json';
const $schema = './node_modules/ng-next/schema.json';

const contentsOf = (folder) =>
  Object.fromEntries(
    filesIn(folder).map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]),
  );

function init(folder, options) {
  const flags = Object.entries(options).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${value}`,
  );
  const { stdout, stderr, status } = ngNext(folder, 'init', ...flags);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** Runs it without --write, with it, and once more. Only the second run may change files. */
function setUp(files, options = {}) {
  const folder = createProject(files, { bare: true });
  const before = contentsOf(folder);
  const preview = init(folder, options);
  expect(contentsOf(folder)).to.eql(before);
  const printed = init(folder, { ...options, write: true });
  const after = contentsOf(folder);
  expect(init(folder, { ...options, write: true })).to.include('No file was changed.');
  expect(contentsOf(folder)).to.eql(after);
  const { [CONFIG]: config, ...changed } = Object.fromEntries(
    Object.entries(after).filter(([file, text]) => text !== before[file]),
  );
  return { preview, printed, changed, config: config && JSON.parse(config) };
}

const manifest = (devDependencies, more) => ({ 'package.json': { devDependencies, ...more } });

const EDITS = {
  'a list of presets': [
    '.babelrc',
    '{ "presets": ["@babel/preset-env"] }',
    '{ "presets": ["@babel/preset-env", "ng-next/preset"] }',
  ],
  'a Babel config with no presets': ['.babelrc.json', '{}', '{ "presets": ["ng-next/preset"] }'],
  'comments, a byte-order mark and CRLF': [
    '.babelrc',
    '\uFEFF{\r\n\t// not ng-next\r\n\t"presets": [\r\n\t\t"env" // old\r\n\t]\r\n}\r\n',
    '\uFEFF{\r\n\t// not ng-next\r\n\t"presets": [\r\n\t\t"env", // old\r\n\t\t"ng-next/preset"\r\n\t]\r\n}\r\n',
  ],
  'the babel field of package.json': [
    'package.json',
    '{ "dependencies": { "ng-next": "file:x" }, "babel": { "presets": [] } }',
    '{ "dependencies": { "ng-next": "file:x" }, "babel": { "presets": ["ng-next/preset"] } }',
  ],
  'the old annotator, with its options': [
    'babel.config.json',
    '{ "plugins": ["lodash", ["angularjs-annotate", { "explicitOnly": true }]] }',
    '{ "plugins": ["lodash"], "presets": [["ng-next/preset", { "explicitOnly": true }]] }',
  ],
  'the old annotator on a line of its own': [
    'babel.config.js',
    "module.exports = {\n  plugins: [\n    'angularjs-annotate',\n    'lodash',\n  ],\n  presets: ['env'],\n};",
    "module.exports = {\n  plugins: [\n    'lodash',\n  ],\n  presets: ['env', 'ng-next/preset'],\n};",
  ],
  "a function, with TypeScript's own preset": [
    'babel.config.cjs',
    "module.exports = (api) => { const presets = ['@babel/preset-typescript']; return { presets }; };",
    "module.exports = (api) => { const presets = ['@babel/preset-typescript', ['ng-next/preset', { typescript: false }]]; return { presets }; };",
  ],
  'another kind of decorators': [
    '.babelrc',
    '{ "plugins": [["@babel/plugin-proposal-decorators", { "version": "2023-05" }]] }',
    '{ "plugins": ["ng-next/plugin", ["@babel/plugin-proposal-decorators", { "version": "2023-05" }]] }',
  ],
  'Vite, without semicolons': [
    'vite.config.ts',
    'import { defineConfig } from "vite"\n\nexport default defineConfig(() => ({\n  plugins: [\n    // JSX\n    react(),\n  ],\n}))\n',
    'import { defineConfig } from "vite"\nimport ngNext from "ng-next/vite"\n\nexport default defineConfig(() => ({\n  plugins: [\n    ngNext(),\n    // JSX\n    react(),\n  ],\n}))\n',
  ],
  'each of several Rollup builds': [
    'rollup.config.mjs',
    "export default [{ input: 'a' }, { plugins: [a].filter(Boolean) }];",
    "import ngNext from 'ng-next/rollup';\n\nexport default [{ input: 'a', plugins: [ngNext()] }, { plugins: [ngNext(), a].filter(Boolean) }];",
  ],
  'a CommonJS webpack config': [
    'webpack.config.js',
    "'use strict';\nconst path = require('path');\nconst config = { loader: 'ts-loader' };\nmodule.exports = config;",
    "'use strict';\nconst path = require('path');\nconst ngNext = require('ng-next/webpack');\nconst config = { loader: 'ts-loader', plugins: [ngNext()] };\nmodule.exports = config;",
  ],
  'a script that calls esbuild': [
    'build.mjs',
    "import * as esbuild from 'esbuild';\nawait esbuild.build({ bundle: true });",
    "import * as esbuild from 'esbuild';\nimport ngNext from 'ng-next/esbuild';\nawait esbuild.build({ bundle: true, plugins: [ngNext()] });",
  ],
};

const REFUSALS = {
  'a merged config': [
    { 'webpack.config.js': "module.exports = merge(require('./common'), {});" },
    /computed, on line 1[^]*require\('ng-next\/webpack'\)[^]*plugins: \[ngNext\(\)\]/,
  ],
  'a spread that may hold the plugins': [
    { 'vite.config.js': 'export default { ...base };' },
    /line 1 may set "plugins"[^]*import ngNext from 'ng-next\/vite'/,
  ],
  'plugins that are assigned later': [
    { 'rspack.config.js': 'const config = {};\nconfig.plugins = [];\nmodule.exports = config;' },
    /line 2 may set "plugins"[^]*ng-next\/rspack/,
  ],
  'computed presets': [
    { '.babelrc.js': 'module.exports = { presets: presetsFor(env) };' },
    /"presets" are computed[^]*"ng-next\/preset"/,
  ],
  'a config that does not parse': [{ '.babelrc': '{ "presets": [' }, /does not parse.*\(1:14\)/],
  'UTF-16': [{ '.babelrc': Buffer.from('\uFEFF{}', 'utf16le') }, /not saved as UTF-8/],
  "esbuild's buildSync": [
    { 'build.js': "require('esbuild').buildSync({});" },
    /buildSync\(\) takes no plugins/,
  ],
  "esbuild's command": [
    { ...manifest({}, { scripts: { build: 'esbuild src/a.ts' } }), 'src/a.ts': '' },
    /command takes no plugins[^]*ng-next\/esbuild/,
  ],
  'Babel 6': [
    { ...manifest({ 'babel-core': '^6.26.0' }), '.babelrc': '{}' },
    /Babel 6[^]*ng-next compile/,
  ],
  'webpack 4 with ts-loader': [
    { ...manifest({ webpack: '^4.0.0' }), 'webpack.config.js': 'module.exports = {};' },
    /webpack 4[^]*ng-next compile/,
  ],
  gulp: [{ 'gulpfile.js': '', 'src/app.js': '' }, /Found gulp[^]*ng-next compile src --out-dir/],
  tsc: [
    { 'tsconfig.json': '{}' },
    /Found tsc[^]*ng-next compile <folder of your sources> --out-dir/,
  ],
};

describe('ng-next init', () => {
  for (const [title, [file, before, after]] of Object.entries(EDITS)) {
    it(`edits ${title}`, () => {
      const { preview, printed, changed } = setUp({ [file]: before });
      expect(changed).to.eql({ [file]: after });
      expect(preview).to.include(`+++ b/${file}`).and.include('Pass --write');
      expect(printed).to.match(/Next steps:[^]*ng-next check[^]*ng-next strip/);
    });
  }

  for (const [title, [files, advice]] of Object.entries(REFUSALS)) {
    it(`prints the lines to add for ${title}`, () => {
      const { printed, changed } = setUp(files);
      expect(changed).to.eql({});
      expect(printed).to.match(advice);
    });
  }

  it('edits the config of whichever compiler sees the source first', () => {
    const changedWith = (loaders) =>
      Object.keys(
        setUp({ '.babelrc': '{}', 'webpack.config.js': `module.exports = { use: ${loaders} };` })
          .changed,
      );
    expect(changedWith("['babel-loader']")).to.eql(['.babelrc']);
    expect(changedWith("['babel-loader', 'ts-loader']")).to.eql(['webpack.config.js']);
    expect(changedWith("['ts-loader']")).to.eql(['.babelrc', 'webpack.config.js']);
  });

  it('sets the module only when told to', () => {
    expect(setUp({ '.babelrc': '{}' }).config).to.eql({ $schema });
    expect(setUp({ '.babelrc': '{}' }, { module: 'shop' })).to.deep.include({
      changed: { '.babelrc': '{ "presets": ["ng-next/preset"] }' },
      config: { $schema, module: 'shop' },
    });
  });

  it('adds the module to a config that names none, and otherwise leaves it', () => {
    const withConfig = (content) =>
      setUp({ '.babelrc': '{}', [CONFIG]: content }, { module: 'shop' });
    expect(withConfig({ root: '.' }).config).to.eql({ root: '.', module: 'shop' });
    const { config, printed } = withConfig({ module: 'blog' });
    expect([config, printed.includes('Set "module": "shop" in it')]).to.eql([undefined, true]);
    expect(setUp({ '.babelrc': '{}', [CONFIG]: '{' }).printed).to.include('its line 1 is wrong');
  });

  it("names the missing packages, for the project's package manager and Babel", () => {
    const files = { '.babelrc': '{}', 'yarn.lock': '' };
    const has = { '@babel/core': '^8.0.0', '@babel/preset-typescript': '^8.0.0' };
    expect(setUp({ ...files, ...manifest(has) }).printed)
      .to.include('1. yarn add -D @babel/plugin-proposal-decorators@8\n')
      .and.include('2. yarn ng-next check');
    expect(setUp({ ...files, ...manifest({ '@babel/core': '7.12.0' }) }).printed).to.include(
      'add -D @babel/core@7',
    );
  });

  it('refuses a broken package.json', () => {
    expect(() => setUp({ 'package.json': '{' })).to.throw(/package.json cannot be read/);
  });

  for (const bundler of ['vite', 'webpack']) {
    it(`writes an app for ${bundler} into an empty folder, and keeps what is there`, () => {
      const own = { name: 'mine', dependencies: { angular: '1.7.9', 'ng-next': 'file:x.tgz' } };
      const files = { 'package.json': own, '.gitignore': 'mine', 'README.md': '' };
      const { changed, config } = setUp(files, { bundler, module: 'shop' });
      expect(config).to.eql({ $schema, module: 'shop', bundleTemplates: true });
      expect(changed).to.include.keys('index.html', 'src/task-list.html', 'src/task-list.test.ts');
      expect(changed).not.to.have.any.keys('.gitignore', 'README.md');
      expect(JSON.parse(changed['package.json'])).to.deep.include(own);
      expect(changed['src/app.ts']).to.include("angular.module('shop', [])");
      expect(Object.values(changed).join()).not.to.match(/["']app["']/);
    });
  }
});
