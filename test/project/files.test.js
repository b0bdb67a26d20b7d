import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { Project } from '../../packages/ng-next-project/lib/index.js';
import { app, checks } from '../support/checks.js';
import { createProject } from '../support/project.js';

const needs = (token) => `angular.module('app').run(['${token}', function (it) { it(); }]);`;
const gives = (token) => `angular.module('app').constant('${token}', 1);`;
const lacks = (token) => needs(token).replace('[', '[«unknown-token»');

function findingsOf(folder, options) {
  const project = new Project(fs.realpathSync(folder), options);
  return project
    .snapshot()
    .diagnostics()
    .map(({ file, code }) => `${project.host.displayPath(file)} ${code}`);
}

describe('the files of a project', () => {
  describe('in a folder named like an output', () => {
    checks('are sources among the sources', {
      'src/app.js': app(needs('plans') + needs('routes')),
      'src/coverage/plans.js': gives('plans'),
      'src/shipping/dist/routes.js': gives('routes'),
    });
    checks('are left out beside a manifest, in a report, and in a copied library', {
      'src/app.js': app(''),
      'dist/app.js': needs('a'),
      'coverage/app.js': needs('b'),
      'reports/coverage/Chrome/prettify.js': needs('c'),
      'src/vendor/grid/dist/grid.js': needs('d'),
    });
    checks('are left out where compile has left its mark', {
      'src/app.js': app(''),
      'compiled/.ng-next-output': '',
      'compiled/app.js': app(needs('a')),
    });
  });

  describe('that Git ignores', () => {
    checks('are not reported', {
      '.gitignore': 'scratch/\n*.gen.js\n!kept.gen.js',
      'src/.gitignore': '/old.js',
      'src/app.js': app(''),
      'src/old.js': needs('a'),
      'src/inner/old.js': lacks('b'),
      'src/a.gen.js': needs('c'),
      'src/kept.gen.js': lacks('d'),
      'scratch/try.js': needs('e'),
    });
    checks('may still provide a name', {
      '.gitignore': 'generated\nsettings.js',
      'src/app.js': app(needs('SETTINGS') + needs('VERSION')),
      'src/settings.js': gives('SETTINGS'),
      'generated/version.js': gives('VERSION'),
    });
    checks('hide no rename if they are a build of the app', {
      '.gitignore': 'www\nsrc/*.js',
      'src/app.ts': app(lacks('cart') + lacks('till')),
      'src/shop.ts': '',
      'src/shop.js': gives('till'),
      'www/app.js': app(''),
      'www/cart.js': gives('cart'),
    });
    checks(
      'are checked if they are named',
      { '.gitignore': 'www\nb.js', 'www/a.js': app(lacks('a')), 'b.js': lacks('b') },
      { paths: ['www', 'b.js'] },
    );
  });

  it('are reported if their folder cannot be opened, unless it is ignored', () => {
    const folder = createProject({ 'src/app.js': app(''), 'src/closed/a.js': needs('a') });
    // No folder is closed to an administrator, who may be running this test.
    const { readdirSync } = fs;
    fs.readdirSync = (given, ...rest) => {
      if (String(given).endsWith('closed')) throw Object.assign(new Error(), { code: 'EACCES' });
      return readdirSync(given, ...rest);
    };
    try {
      expect(findingsOf(folder)).to.eql(['src/closed unreadable']);
      expect(findingsOf(folder, { ignore: ['src/closed'] })).to.eql([]);
    } finally {
      fs.readdirSync = readdirSync;
    }
  });

  it('hide no fault if they are a build beside the checked folder', () => {
    const card = `angular.module('app', []).component('cartBox', { templateUrl: 'app/cart.html', controller: function () {} });`;
    const folder = createProject({
      'src/client/app/cart.js': card + needs('till'),
      'src/client/app/cart.html': '{{ $ctrl.total }}',
      'compiled/client/app/cart.js': card,
      'compiled/client/app/till.js': gives('till'),
      'compiled/client/app/cart.html': '{{ $ctrl.total }}',
    });
    expect(findingsOf(folder, { paths: ['src'], templates: 'names' })).to.eql([
      'src/client/app/cart.html unknown-member',
      'src/client/app/cart.js unknown-token',
    ]);
  });

  describe('behind a link', () => {
    it('count once, by their own path', () => {
      const folder = createProject({ 'src/v2/app.js': app(needs('cart')) });
      fs.symlinkSync('v2', path.join(folder, 'src/current'), 'dir');
      expect(findingsOf(folder)).to.eql(['src/v2/app.js unknown-token']);
    });

    it('stay ignored, and stay a library', () => {
      const folder = createProject({
        'src/app.js': app(''),
        'vendor (old)/a.js': needs('a'),
        'node_modules/grid/grid.js': needs('b'),
      });
      fs.symlinkSync('../vendor (old)', path.join(folder, 'src/old'), 'dir');
      fs.symlinkSync('../node_modules/grid', path.join(folder, 'src/grid'), 'dir');
      fs.symlinkSync('..', path.join(folder, 'src/loop'), 'dir');
      expect(findingsOf(folder, { ignore: ['vendor (old)'] })).to.eql([]);
      expect(findingsOf(folder)).to.eql(['vendor (old)/a.js unknown-token']);
    });
  });
});

describe('a tsconfig.json', () => {
  const sources = {
    'src/main.ts': `import '@lib/cart';\n${app(needs('cart') + lacks('till'))}`,
    'src/lib/cart.ts': `${gives('cart')} export {};`,
    'src/old/lib/cart.ts': 'export {};',
  };
  const paths = (target) => ({ compilerOptions: { paths: { '@lib/*': [target] } } });
  const reads = (title, configs) =>
    checks(title, { ...sources, ...configs }, { entry: ['src/main.ts'] });

  reads('may extend several, of which the last wins', {
    'tsconfig.json': { extends: ['./a', './conf/b.json'] },
    'a.json': paths('./src/old/lib/*'),
    'conf/b.json': paths('../src/lib/*'),
  });
  reads('may extend a package by its exports', {
    'tsconfig.json': { extends: '@shop/tsconfig/web' },
    'node_modules/@shop/tsconfig/package.json': { exports: { './web': './w.json' } },
    'node_modules/@shop/tsconfig/w.json': paths('${configDir}/src/lib/*'),
  });
  reads('keeps its own paths if what it extends is not installed', {
    'tsconfig.json': `«unreadable-config»${JSON.stringify({ extends: 'gone', ...paths('./src/lib/*') })}`,
  });
});

describe('the plugins of one bundler', () => {
  checks(
    'each apply their options to their own folders',
    {
      'vite.config.mjs': `import ngNext from 'ng-next/vite';
        export default { plugins: [ngNext({ module: 'app', include: 'src/cart' }), ngNext({ exclude: './src/cart/' })] };`,
      'src/main.js': `import './cart/cart'; import './till';
        ${app('app.run(function (CartService, «unknown-token»TillService) {});')}`,
      'src/cart/cart.js': 'export class CartService {}',
      'src/till.js': 'export class TillService {}',
    },
    { entry: ['src/main.js'] },
  );
});
