import path from 'node:path';
import { expect } from 'chai';
import { Resolver } from '../../packages/ng-next-project/lib/workspace/resolver.js';
import { createProject } from '../support/project.js';
import { workspaceAt } from '../support/workspace.js';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const WINDOWS = {
  'a byte-order mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': utf16,
  'big-endian UTF-16': (text) => utf16(text).swap16(),
};

function read(files, file = 'src/a.ts') {
  const folder = createProject({ [file]: '', ...files });
  const { builds } = workspaceAt(folder);
  const at = (name) => path.join(folder, name);
  const compilation = builds.for(at(file));
  const resolve = (specifier) => {
    const known = new Set(Object.keys({ [file]: '', ...files }).map(at));
    const found = new Resolver(known, builds).inProject(specifier, at(file));
    return found && path.relative(folder, found).replaceAll(path.sep, '/');
  };
  return { ...compilation, builds, at, resolve };
}

describe('the build of a file', () => {
  const configs = {
    'vite.config.ts': `import ngNext from 'ng-next/vite'; export default defineConfig({ plugins: [ngNext({ module: 'shop' })] });`,
    'rollup.config.mjs': `import ng from 'ng-next/rollup'; const module = 'shop'; export default { plugins: [ng({ module })] };`,
    'rolldown.config.js': `import ng from 'ng-next/rolldown'; const options = { module: 'shop' }; export default { plugins: [ng({ ...options })] };`,
    'build.js': `require('esbuild').build({ plugins: [require('ng-next/esbuild')({ module: 'shop' })] });`,
    'config/webpack.prod.js': `const ng = require('ng-next/webpack').default; module.exports = { plugins: [ng({ module: 'shop' })] };`,
    'rspack.config.js': `const { default: ng } = require('ng-next/rspack'); module.exports = { plugins: [ng({ module: \`shop\` })] };`,
    'gulpfile.js': `const { transform } = require('ng-next/transform'); map((file) => transform(file.code, { filename: file.path, module: 'shop' }));`,
    'webpack.config.js': `module.exports = { loader: 'babel-loader', options: { presets: [['ng-next/preset', { module: 'shop' }]] } };`,
    'package.json': {
      scripts: { build: 'ng-next compile src --out-dir out --module shop && tsc' },
    },
  };
  for (const [name, content] of Object.entries(configs)) {
    it(`is found in ${name}`, () => {
      const { build, settings, builds, at } = read({ [name]: content });
      expect([build.file, settings.module, builds.problems]).to.eql([at(name), 'shop', []]);
    });
  }

  it('is none if the plugin is only imported, or leaves the file out', () => {
    const vite = (call) => ({ 'vite.config.js': `import ng from 'ng-next/vite'; ${call}` });
    expect(read(vite('')).build).to.equal(undefined);
    expect(read(vite(`ng({ include: 'src/**' })`)).build.tool).to.equal('ng-next/vite');
    for (const options of [`include: ['lib/**']`, 'exclude: /src/'])
      expect(read(vite(`ng({ ${options} })`))).to.include({ build: undefined, annotates: false });
    expect(read({ 'package.json': configs['package.json'] }, 'lib/a.ts').build).to.equal(undefined);
  });

  it('is found in a file that the config imports', () => {
    const { settings } = read({
      'vite.config.js': `import plugins from './setup'; export default { plugins };`,
      'setup/index.js': `import ng from 'ng-next/vite'; export default [ng({ module: 'shop' })];`,
    });
    expect(settings.module).to.equal('shop');
  });

  it("is none if a loader's rule leaves the file out", () => {
    const use = `use: [{ loader: 'babel-loader', options: { presets: ['ng-next/preset'] } }]`;
    const files = {
      'webpack.config.js': `module.exports = { module: { rules: [{ test: /\\.ts$/, exclude: /old/, ${use} }] } };`,
    };
    const tools = ['a.ts', 'a.js', 'old/a.ts'].map((file) => read(files, file).build?.tool);
    expect(tools).to.eql(['ng-next/preset', undefined, undefined]);
  });

  it('has the config and the exceptions of a compile command', () => {
    const build = `ng-next compile --watch src --config=ng.json --exclude 'src/old' --out-dir out`;
    const files = {
      'package.json': { scripts: { build } },
      'ng.json': { module: 'shop', explicitOnly: true },
    };
    expect(read(files).settings).to.include({ module: 'shop', explicitOnly: true });
    expect(read(files, 'src/old/a.ts').build).to.equal(undefined);
  });

  it('is told apart from its output', () => {
    const { builds, at } = read({ 'package.json': configs['package.json'] });
    expect(['out/a.ts', 'src/a.ts'].map((file) => builds.isOutput(at(file)))).to.eql([true, false]);
  });

  it('has the options of its own package in a monorepo', () => {
    const { builds, at } = read({
      'package.json': { workspaces: ['packages/*'] },
      'packages/a/package.json': { name: 'a' },
      'packages/a/.babelrc': { presets: [['ng-next', { module: 'a' }]] },
      'packages/b/package.json': { name: 'b' },
      'packages/b/babel.config.json': { presets: [['ng-next', { module: 'b' }]] },
      'packages/c/package.json': { name: 'c', babel: { plugins: [['ng-class', { module: 'c' }]] } },
    });
    const modules = ['a', 'b', 'c'].map(
      (name) => builds.for(at(`packages/${name}/src/x.ts`)).settings.module,
    );
    expect(modules).to.eql(['a', 'b', 'c']);
  });

  for (const [name, encode] of Object.entries(WINDOWS)) {
    it(`is read from configs with ${name}`, () => {
      const { settings, resolve, builds } = read({
        '.babelrc': encode('{\n"presets": [["ng-next", { "module": "shop" }]]\n}'),
        'tsconfig.json': encode('// Ours\n{\n"extends": ".\\\\conf\\\\base",\n}'),
        'conf/base.json': encode(
          '{ "compilerOptions": { "paths": { "#/*": ["..\\\\lib\\\\*"] } } }',
        ),
        'lib/b.ts': '',
        'other/b.ts': '',
      });
      expect([settings.module, resolve('#/b'), builds.problems]).to.eql(['shop', 'lib/b.ts', []]);
    });
  }

  for (const [name, content, problem] of [
    ['.babelrc', '{ "presets": [', /Unexpected token/],
    ['babel.config.cjs', `module.exports = require('./gone');`, /Cannot find module/],
    ['tsconfig.json', '{ "compilerOptions": }', /Unexpected token/],
    ['tsconfig.json', { extends: './gone' }, /extends ".\/gone", which was not found/],
    ['tsconfig.json', { extends: './tsconfig.json' }, /which extends it/],
    [
      'vite.config.js',
      `import ng from 'ng-next/vite'; ng({ module: process.env.APP });`,
      /"module"/,
    ],
  ]) {
    it(`has a problem with a ${name} that gives ${problem}`, () => {
      const { builds, at } = read({ [name]: content });
      expect(builds.files.problems.map(({ file }) => file)).to.eql([at(name)]);
      expect(builds.files.problems[0].reason).to.match(problem);
    });
  }
});

describe('an import', () => {
  const twins = { 'lib/b.ts': '', 'other/b.ts': '' };

  it("follows a bundler's aliases", () => {
    for (const [name, content] of Object.entries({
      'webpack.config.js': `module.exports = { resolve: { alias: { parts: path.resolve(__dirname, 'lib') } } };`,
      'vite.config.ts': `export default { resolve: { alias: [{ find: 'parts', replacement: fileURLToPath(new URL('./lib', import.meta.url)) }] } };`,
    }))
      expect(read({ ...twins, [name]: content }).resolve('parts/b')).to.equal('lib/b.ts');
  });

  it('follows an unknown alias if only one file can be meant', () => {
    const { resolve } = read({ ...twins, 'package.json': { dependencies: { lib: '1' } } });
    expect(['~/other/b', '~/b', 'lib/b'].map(resolve)).to.eql(['other/b.ts', undefined, undefined]);
  });

  it('leads to the sources of a workspace', () => {
    const { resolve } = read({
      'pnpm-workspace.yaml': `packages:\n  - 'libs/*'`,
      'libs/ui/package.json': { name: '@shop/ui', main: 'dist/ui.js' },
      'libs/ui/src/ui.ts': '',
      'libs/ui/src/part.ts': '',
    });
    expect(['@shop/ui', '@shop/ui/dist/part'].map(resolve)).to.eql([
      'libs/ui/src/ui.ts',
      'libs/ui/src/part.ts',
    ]);
  });
});
