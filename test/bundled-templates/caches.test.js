// Lazy chunks, warm caches, and the other loaders of a webpack build.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { expect } from 'chai';
import forRollup from 'ng-next-transform/rollup';
import forRspack from 'ng-next-transform/rspack';
import forWebpack from 'ng-next-transform/webpack';
import { rollup } from 'rollup';
import webpack from 'webpack';
import { filesIn } from '../../scripts/build/packages.js';
import { ROOT } from '../../scripts/shared.js';
import { createProject, writeFiles } from '../support/project.js';
import { openPage, textOf } from './app.js';

const CONFIG = 'ng-next.config.json';
const START = `angular.bootstrap(document.body, ['app'], { strictDi: true });`;
const FILES = {
  [CONFIG]: { root: '.', bundleTemplates: true },
  'main.js': `angular.module('app', []).component('userCard', { templateUrl: './card.html' }); ${START}`,
  'card.html': 'first',
};

const read = (folder, name = 'main.js') => fs.readFileSync(path.join(folder, 'dist', name), 'utf8');

async function pack(run, context, config) {
  const output = { path: path.join(context, 'dist'), publicPath: '' };
  const compiler = run({ mode: 'none', context, entry: './main.js', output, ...config });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  expect(stats.toJson({ all: false, errors: true }).errors).to.eql([]);
  return read(context);
}

const babelRule = (options) => ({
  test: /main\.js$/,
  loader: 'babel-loader',
  options: { configFile: false, presets: ['ng-next'], ...options },
});
const onDisk = (folder) => ({ type: 'filesystem', cacheDirectory: path.join(folder, '../cache') });

describe('an edit to a template gets past the warm cache of', () => {
  let rollupCache;
  const BUILDS = {
    webpack: (folder) => pack(webpack, folder, { cache: onDisk(folder), plugins: [forWebpack()] }),
    'webpack with babel-loader': (folder) =>
      pack(webpack, folder, { cache: onDisk(folder), module: { rules: [babelRule()] } }),
    'babel-loader': (folder) =>
      pack(webpack, folder, {
        module: { rules: [babelRule({ cacheDirectory: path.join(folder, '../cache') })] },
      }),
    Rspack: (folder) =>
      pack(rspack, folder, {
        cache: true,
        experiments: {
          cache: {
            type: 'persistent',
            storage: { type: 'filesystem', directory: path.join(folder, '../cache') },
          },
        },
        plugins: [forRspack()],
      }),
    async Rollup(folder) {
      const input = path.join(folder, 'main.js');
      const built = await rollup({ input, cache: rollupCache, plugins: [forRollup()] });
      rollupCache = built.cache;
      return (await built.generate({ format: 'iife' })).output[0].code;
    },
  };
  for (const [title, build] of Object.entries(BUILDS)) {
    it(title, async () => {
      const folder = createProject(FILES);
      // webpack does not trust the time of a file that is only moments old.
      const earlier = new Date(Date.now() - 60_000);
      for (const name of filesIn(folder)) fs.utimesSync(path.join(folder, name), earlier, earlier);
      expect(await textOf(await build(folder))).to.equal('first');
      writeFiles(folder, {
        'card.html': `second <p ng-include="'new.html'"></p>`,
        'new.html': 'new',
      });
      expect(await textOf(await build(folder))).to.equal('second new');
      if (title.includes('babel')) return;
      writeFiles(folder, { [CONFIG]: { bundleTemplates: false } });
      expect(await build(folder)).not.to.include('second');
    });
  }
});

describe('bundleTemplates in Vitest', () => {
  it('follows an edit while compiled modules are kept on the disk', () => {
    const cwd = createProject({
      ...FILES,
      'vite.config.mjs': `import ngNext from 'ng-next/vite';
        const experimental = { fsModuleCache: true, fsModuleCachePath: 'cache' };
        export default { plugins: [ngNext()], cacheDir: 'deps', test: { environment: 'jsdom', experimental } };`,
      'main.test.js': `import angular from 'angular'; import { expect, it } from 'vitest'; import './main.js';
        it('has it', () => expect(angular.injector(['ng']).get('$templateCache').get('card.html')).toBe(process.env.WORD));`,
    });
    for (const WORD of ['first', 'second']) {
      writeFiles(cwd, { 'card.html': WORD });
      const args = [path.join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd,
        env: { ...process.env, WORD },
        encoding: 'utf8',
      });
      expect(status, stdout + stderr).to.equal(0);
      expect(fs.readdirSync(path.join(cwd, 'cache'))).not.to.eql([]);
    }
  });
});

describe('bundleTemplates in webpack', () => {
  it('gives a lazy chunk its own templates, and holds a shared one once', async () => {
    const folder = createProject({
      ...FILES,
      'main.js': `${FILES['main.js']} window.load = () => import(/* webpackChunkName: "lazy" */ './lazy.js');`,
      'card.html': `<p ng-include="'shared.html'"></p>`,
      'lazy.js': `import { Component } from 'ng-next';
        @Component('lazy-card', { module: 'app', templateUrl: './lazy.html' }) export class LazyCard {}`,
      'lazy.html': `LAZY <p ng-include="'shared.html'"></p>`,
      'shared.html': 'SHARED',
    });
    const main = await pack(webpack, folder, { plugins: [forWebpack()] });
    const lazy = read(folder, 'lazy.js');
    expect(main).to.include('SHARED').and.not.include('LAZY <p');
    expect(lazy).to.include('LAZY <p').and.not.include('SHARED');

    const page = openPage();
    [main, lazy].forEach(page.run);
    await page.window.load();
    page.run(`angular.element(document.body).injector().invoke(['$compile', '$rootScope', function (compile, scope) {
      angular.element(document.body).append(compile('<lazy-card></lazy-card>')(scope)); scope.$digest(); }]);`);
    expect(await page.text()).to.equal('SHAREDLAZY SHARED');
  });

  const RULES = {
    'html-loader': { test: /\.html$/, loader: 'html-loader' },
    'a rule that takes HTML for an asset': { test: /\.html$/, type: 'asset/resource' },
    'the Babel preset with the same config': babelRule(),
    'thread-loader': { test: /main\.js$/, loader: 'thread-loader', options: { workers: 1 } },
  };
  for (const [title, rule] of Object.entries(RULES)) {
    it(`works beside ${title}`, async () => {
      const config = { module: { rules: [rule] }, plugins: [forWebpack()] };
      expect(await textOf(await pack(webpack, createProject(FILES), config))).to.equal('first');
    });
  }

  it('works in a package of ES modules, and in a folder with an odd name', async () => {
    const folder = createProject({
      [CONFIG]: FILES[CONFIG],
      'package.json': { type: 'module' },
      'main.js': FILES['main.js'].replace('./card.html', 'card.html'),
      'c# (é)/card.html': 'odd',
    });
    expect(await textOf(await pack(webpack, folder, { plugins: [forWebpack()] }))).to.equal('odd');
  });
});
