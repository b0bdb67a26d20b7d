// Builds lib/esm, lib/cjs and lib/script. All three are ES5, as apps rarely compile node_modules.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import babel from '@babel/core';
import esbuild from 'esbuild';

process.chdir(import.meta.dirname);
fs.rmSync('lib', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
fs.cpSync('lib/esm', 'lib/cjs', { recursive: true });
fs.writeFileSync('lib/cjs/package.json', '{ "type": "commonjs" }\n');

const sources = fs
  .readdirSync('src', { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file));
for (const [folder, modules] of [
  ['esm', false],
  ['cjs', 'commonjs'],
]) {
  for (const source of sources) {
    const { code } = babel.transformFileSync(path.join('src', source), {
      configFile: false,
      targets: 'ie 11',
      presets: [
        [
          '@babel/preset-env',
          { modules, exclude: ['transform-typeof-symbol', 'transform-function-name'] },
        ],
        '@babel/preset-typescript',
      ],
    });
    fs.writeFileSync(path.join('lib', folder, source.replace(/ts$/, 'js')), `${code}\n`);
  }
}

const scripts = { 'ng-next': 'script', 'ng-next-iterables': 'iterables', 'ng-next-zone': 'zone' };
// A page without a bundler loads zone.js with a script tag of its own.
const globalZone = {
  name: 'global-zone',
  setup(build) {
    build.onResolve({ filter: /^zone\.js$/ }, () => ({ path: 'zone', namespace: 'global' }));
    build.onLoad({ filter: /./, namespace: 'global' }, () => ({ contents: '' }));
  },
};
for (const [name, entry] of Object.entries(scripts)) {
  await esbuild.build({
    absWorkingDir: import.meta.dirname,
    entryPoints: [`lib/esm/${entry}.js`],
    outfile: `lib/script/${name}.js`,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es5',
    globalName: entry === 'script' ? 'ngNext' : undefined,
    plugins: [globalZone],
  });
}
fs.writeFileSync('lib/script/package.json', '{ "type": "commonjs" }\n');
