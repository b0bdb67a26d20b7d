import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import webpack from 'webpack';
import { createProject, writeFiles } from '../support/project.js';

const CONFIG = 'ng-next.config.json';

const CACHES = {
  "babel-loader's cache": (folder) => ({ loader: { cacheDirectory: path.join(folder, 'cache') } }),
  "webpack's cache": (folder) => ({
    cache: { type: 'filesystem', cacheDirectory: path.join(folder, 'cache') },
  }),
};

async function build(folder, { loader: options = {}, cache = false }) {
  const compiler = webpack({
    mode: 'none',
    context: folder,
    entry: './main.js',
    externals: { 'ng-next': 'ngNext' },
    output: { path: path.join(folder, 'dist') },
    module: { rules: [{ loader: 'babel-loader', options: { ...options, cwd: folder } }] },
    cache,
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  expect(stats.compilation.errors).to.eql([]);
  return fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8');
}

describe(`${CONFIG} under babel-loader`, () => {
  for (const [title, cacheIn] of Object.entries(CACHES)) {
    it(`is followed past ${title}`, async () => {
      const folder = createProject({
        '.babelrc': { presets: ['ng-next'] },
        'main.js': 'export class CartService {}',
      });
      for (const module of ['one', 'two']) {
        writeFiles(folder, { [CONFIG]: { module } });
        expect(await build(folder, cacheIn(folder))).to.include(`"${module}"`);
      }
      fs.rmSync(path.join(folder, CONFIG));
      expect(await build(folder, cacheIn(folder))).not.to.include('"two"');
    });
  }
});
