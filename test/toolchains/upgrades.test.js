// A warm cache does not outlive an upgrade, even one that keeps the version, as from git.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { filesIn, folderOf } from '../../scripts/build/packages.js';
import { createProject, writeFiles } from '../support/project.js';

const OURS = ['ng-next-core', 'babel-plugin-ng-class', 'babel-preset-ng-next', 'ng-next-transform'];

const bundle = (run, config) => `
  const compiler = ${run}({ mode: 'none', entry: './main.js', ${config} });
  compiler.run(() => compiler.close(() => console.log(fs.readFileSync('dist/main.js', 'utf8'))));`;
const babelLoader = (more) =>
  `module: { rules: [{ loader: 'babel-loader', options: { presets: ['ng-next'], ${more} } }] }`;
const DISK = `cache: { type: 'filesystem', cacheDirectory: path.resolve('cache') }`;

/** Scripts that print the output of a build. */
const BUILDS = {
  webpack: bundle(
    `require('webpack')`,
    `${DISK}, plugins: [require('ng-next-transform/webpack')()]`,
  ),
  Rspack: bundle(
    `require('@rspack/core').rspack`,
    `cache: true, plugins: [require('ng-next-transform/rspack')()],
    experiments: { cache: { type: 'persistent', storage: { type: 'filesystem', directory: 'cache' } } }`,
  ),
  'babel-loader': bundle(`require('webpack')`, babelLoader(`cacheDirectory: 'cache'`)),
  'webpack with babel-loader': bundle(`require('webpack')`, `${DISK}, ${babelLoader('')}`),
  Rollup: `
    const cache = fs.existsSync('cache') ? JSON.parse(fs.readFileSync('cache')) : undefined;
    const plugins = [require('ng-next-transform/rollup')()];
    require('rollup').rollup({ input: 'main.js', cache, plugins }).then(async (built) => {
      fs.writeFileSync('cache', JSON.stringify(built.cache));
      console.log((await built.generate({})).output[0].code);
    });`,
};

function install() {
  const folder = createProject({
    'main.js': `/* @ngInject */ function Main($http) {} use(Main);`,
    'package-lock.json': { commit: 'old' },
  });
  for (const name of OURS)
    for (const part of ['package.json', 'lib'])
      fs.cpSync(folderOf(name, part), path.join(folder, 'node_modules', name, part), {
        recursive: true,
      });
  // webpack does not trust the time of a file that is only moments old.
  const earlier = new Date(Date.now() - 60_000);
  for (const name of filesIn(folder)) fs.utimesSync(path.join(folder, name), earlier, earlier);
  return folder;
}

/** The new version spells `$inject` in another way. */
function upgrade(folder) {
  const packages = path.join(folder, 'node_modules');
  for (const file of filesIn(packages, /\.js$/).map((name) => path.join(packages, name)))
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/(['"])\$inject\1/g, '"$$newer"'));
  writeFiles(folder, { 'package-lock.json': { commit: 'new' } });
}

describe('an upgrade of ng-next', () => {
  const run = (cwd, script) =>
    execFileSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' });

  for (const [title, script] of Object.entries(BUILDS)) {
    it(`outdates the cache of ${title}`, () => {
      const folder = install();
      expect(run(folder, script)).to.include('Main.$inject');
      expect(fs.existsSync(path.join(folder, 'cache'))).to.equal(true);
      upgrade(folder);
      expect(run(folder, script)).to.include('Main.$newer');
    });
  }

  it("changes Babel's config as JSON, which is Jest's cache key", () => {
    const script = `
      for (const config of [{ presets: ['ng-next'] }, { plugins: ['ng-class'] }])
        console.log(JSON.stringify(require('@babel/core').loadPartialConfigSync(config).options));`;
    const folder = install();
    const keys = () => run(folder, script).trim().split('\n');
    const before = keys();
    upgrade(folder);
    expect(new Set([...before, ...keys()]).size).to.equal(4);
  });
});
