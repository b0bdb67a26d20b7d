// The plugins touch the app's own scripts, and nothing else.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { expect } from 'chai';
import esbuild from 'esbuild';
import forEsbuild from 'ng-next-transform/esbuild';
import forRolldown from 'ng-next-transform/rolldown';
import forRspack from 'ng-next-transform/rspack';
import forVite from 'ng-next-transform/vite';
import forWebpack from 'ng-next-transform/webpack';
import { rolldown } from 'rolldown';
import { createServer } from 'vite';
import webpack from 'webpack';
import { createProject } from '../support/project.js';

const HELPER = 'class SyncService {} new SyncService();';

describe('the esbuild plugin', () => {
  async function build(files, ...later) {
    const { outputFiles, warnings } = await esbuild.build({
      absWorkingDir: createProject(files),
      entryPoints: ['main.js'],
      bundle: true,
      write: false,
      format: 'esm',
      logLevel: 'silent',
      external: ['ng-next'],
      plugins: [forEsbuild({ module: 'app' }), ...later],
    });
    return { code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) };
  }

  it('leaves virtual modules to later plugins', async () => {
    const setup = ({ onResolve, onLoad }) => {
      onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }));
      onLoad({ filter: /./, namespace: 'virtual' }, () => ({ contents: 'use("made up")' }));
    };
    const main = `import 'virtual:settings.js';`;
    expect((await build({ 'main.js': main }, { name: 'virtual', setup })).code).to.include(
      'made up',
    );
  });

  it('leaves them the scripts that it does not change, even where it warns', async () => {
    const setup = ({ onLoad }) =>
      onLoad({ filter: /main/ }, () => ({ contents: 'use("stamped")' }));
    const main = `angular.module('app').run(function ({ a }) {});`;
    const { code, warnings } = await build({ 'main.js': main }, { name: 'stamp', setup });
    expect(code).to.include('stamped');
    expect(warnings.join()).to.include('[ng-next:not-injectable]');
  });

  it('leaves a script that is imported as text', async () => {
    const main = `import text from './helper.js' with { type: 'text' }; use(text);`;
    const { code } = await build({ 'main.js': main, 'helper.js': HELPER });
    expect(code).to.include(`"${HELPER}"`);
  });

  for (const main of [
    '@ngNext.Service class Clock {}',
    'const { Service } = ngNext; @Service class Clock {}',
  ]) {
    it(`imports the runtime for ${main}`, async () => {
      const { code } = await build({ 'main.js': main });
      expect(code).to.include('from "ng-next"').and.not.include('ngNext');
    });
  }
});

for (const [title, run, ngNext] of [
  ['webpack', webpack, forWebpack],
  ['Rspack', rspack, forRspack],
]) {
  describe(`the ${title} plugin`, () => {
    it('leaves the text of a script that is an asset', async () => {
      const context = createProject({
        'main.js': `import a from './source.js'; import b from './raw.js';
          use(a, b, new URL('./helper.js', import.meta.url));`,
        'helper.js': HELPER,
        'source.js': HELPER,
        'raw.js': HELPER,
        'raw-loader/index.js': `module.exports = (text) => 'export default ' + JSON.stringify(text);`,
      });
      const rules = [
        { test: /source\.js$/, type: 'asset/source' },
        { test: /raw\.js$/, loader: path.join(context, 'raw-loader/index.js') },
      ];
      const stats = await promisify(run)({
        mode: 'none',
        context,
        entry: './main.js',
        output: { path: path.join(context, 'dist'), assetModuleFilename: '[name][ext]' },
        module: { rules },
        plugins: [ngNext({ module: 'app' })],
      });
      expect(stats.toJson({ all: false, errors: true }).errors).to.eql([]);
      const read = (name) => fs.readFileSync(path.join(context, 'dist', name), 'utf8');
      expect(read('helper.js')).to.equal(HELPER);
      expect(read('main.js').split(`"${HELPER}"`)).to.have.length(3);
    });
  });
}

describe('the Rolldown plugin', () => {
  it('leaves the text of a script that is an asset', async () => {
    const cwd = createProject({
      'main.js': `import text from './helper.mjs'; use(text);`,
      'helper.mjs': HELPER,
    });
    const plugins = [forRolldown({ module: 'app' })];
    const bundle = await rolldown({
      cwd,
      input: 'main.js',
      moduleTypes: { '.mjs': 'text' },
      plugins,
    });
    expect((await bundle.generate()).output[0].code).to.include(`"${HELPER}"`);
  });
});

describe('the Vite plugin', () => {
  it('leaves the packages that Vite has bundled ahead, wherever it keeps them', async () => {
    const root = createProject({
      'node_modules/kit/package.json': { name: 'kit', type: 'module', main: 'index.js' },
      'node_modules/kit/index.js': 'export class CacheService { constructor(size) {} }',
      'main.js': `import { CacheService } from 'kit'; use(CacheService);`,
      'index.html': '<script type="module" src="/main.js"></script>',
    });
    const server = await createServer({
      root,
      configFile: false,
      cacheDir: '.cache/vite',
      logLevel: 'silent',
      plugins: [forVite({ module: 'app' })],
      server: { middlewareMode: true, ws: false },
    });
    try {
      const [, url] = /from "([^"]+)"/.exec((await server.transformRequest('/main.js')).code);
      const { code } = await server.transformRequest(url);
      expect(url).to.include('.cache/vite/deps');
      expect(code).to.include('CacheService').and.not.include('$$service');
    } finally {
      await server.close();
    }
  });
});
