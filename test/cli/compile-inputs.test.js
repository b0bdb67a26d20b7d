import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { ngNext, ngNextWith } from '../support/cli.js';
import { createProject } from '../support/project.js';

const CART = { 'src/cart.js': 'export class CartService {}' };
const COMPILE = ['compile', 'src', '--out-dir=out'];
const exists = (folder, file) => fs.existsSync(path.join(folder, file));

describe('what compile cannot read', () => {
  it('stops at a Babel config of ours that does not parse', () => {
    const config = '{ "presets": [["ng-next", { "module": "app" }]] "comments": true }';
    const folder = createProject({ ...CART, '.babelrc': config });
    const { status, stderr } = ngNext(folder, ...COMPILE);
    expect(stderr).to.match(/\.babelrc:1:49 [^]*Fix: /);
    expect([status, exists(folder, 'out')]).to.eql([2, false]);
  });

  it('stops at overrides that Babel is not there to apply', () => {
    const presetFor = (module) => ({ presets: ['missing', ['ng-next', { module }]] });
    const config = { ...presetFor('app'), overrides: [{ test: './src', ...presetFor('admin') }] };
    const { status, stderr } = ngNext(createProject({ ...CART, '.babelrc': config }), ...COMPILE);
    expect([status, stderr.includes('.babelrc')]).to.eql([2, true]);
  });

  it('goes on past a broken config that holds no options of ours', () => {
    const folder = createProject({ ...CART, '.babelrc': '{ "presets": ', 'tsconfig.json': '{' });
    expect(ngNext(folder, ...COMPILE).status).to.equal(0);
  });

  it('tells of a closed folder and a dead link, and compiles the rest', () => {
    const folder = createProject({ ...CART, 'src/closed/a.js': '' });
    fs.symlinkSync('nowhere.js', path.join(folder, 'src/dead.js'));
    // No folder is closed to an administrator, who may be running this test.
    const preload = `import fs from 'node:fs';
      const { readdirSync } = fs;
      fs.readdirSync = (folder, ...rest) => {
        if (String(folder).endsWith('closed')) throw Object.assign(new Error(), { code: 'EACCES' });
        return readdirSync(folder, ...rest);
      };`;
    const { status, stderr } = ngNextWith({ preload }, folder, ...COMPILE);
    expect(stderr).to.include('error: src/closed cannot be opened (EACCES)');
    expect(stderr).to.include('warning: src/dead.js is a link that leads nowhere');
    expect([status, exists(folder, 'out/cart.js')]).to.eql([1, true]);
  });

  it('takes the output of another run for input only if it is named', () => {
    const folder = createProject(CART);
    for (const name of ['debug', 'release']) ngNext(folder, 'compile', '.', '--out-dir', name);
    expect([exists(folder, 'release/src'), exists(folder, 'release/debug')]).to.eql([true, false]);
    ngNext(folder, 'compile', 'debug', '--out-dir=again');
    expect(fs.readdirSync(path.join(folder, 'again'))).to.eql(['package.json', 'src']);
  });
});
