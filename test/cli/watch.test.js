import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { CLI, ngNext } from '../support/cli.js';
import { createProject, writeFiles } from '../support/project.js';

const CONFIG = 'ng-next.config.json';

/** One process for all the tests of a `describe`, each of which goes on from the one before. */
function watching(files, ...words) {
  let child;
  const session = {
    printed: '',
    pathOf: (file) => path.join(session.folder, file),
    read: (file) =>
      fs.existsSync(session.pathOf(file)) ? fs.readFileSync(session.pathOf(file), 'utf8') : '',
    remove: (file) => fs.rmSync(session.pathOf(file), { recursive: true }),
    write(changes) {
      session.printed = '';
      writeFiles(session.folder, changes);
    },
    async until(condition) {
      const holds = condition instanceof RegExp ? () => condition.test(session.printed) : condition;
      for (let turn = 0; !holds(); turn++)
        await (turn < 2000 ? sleep(15) : expect.fail(`It printed:\n${session.printed}`));
    },
  };
  before(async () => {
    session.folder = createProject(files);
    child = spawn(process.execPath, [CLI, ...words, '--watch'], { cwd: session.folder });
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (session.printed += text));
    await session.until(/Watching/);
  });
  after(() => child.kill());
  return session;
}

describe('compile --watch', () => {
  const files = { 'app/src/a.js': 'var first;', 'shared/linked.js': 'var one;' };
  const session = watching(files, 'compile', 'app/src', '--out-dir=out');
  const { write, remove, read, until, pathOf } = session;
  const becomes = (file, text) => until(() => read(`out/${file}`).includes(text));

  it('outlives the folder above its input', async () => {
    remove('app');
    await until(/Removed 1/);
    for (const text of ['var second;', 'var third;']) {
      write({ 'app/src/a.js': text });
      await becomes('a.js', text);
    }
  });

  it('follows a folder that is replaced at once', async () => {
    remove('app/src');
    write({ 'app/src/deep/b.js': 'var fourth;' });
    await becomes('deep/b.js', 'fourth');
    write({ 'app/src/deep/b.js': 'var fifth;' });
    await becomes('deep/b.js', 'fifth');
  });

  it('lets a folder become a file', async () => {
    remove('app/src/deep');
    write({ 'app/src/deep': 'plain', 'app/src/cart.js': 'export class CartService {}' });
    await until(/copied 1/);
    expect(read('out/deep')).to.equal('plain');
  });

  it('follows a linked file', async () => {
    fs.symlinkSync('../../shared/linked.js', pathOf('app/src/linked.js'));
    await becomes('linked.js', 'one');
    write({ 'shared/linked.js': 'var two;' });
    await becomes('linked.js', 'two');
  });

  it('follows a config that comes, breaks and changes', async () => {
    write({ [CONFIG]: { module: 'one' } });
    await becomes('cart.js', '"one"');
    write({ [CONFIG]: '{ "module": ' });
    await until(/config-syntax/);
    write({ [CONFIG]: { module: 'two' } });
    await becomes('cart.js', '"two"');
    for (const module of ['three', 'four']) {
      write({ '.babelrc': { plugins: [['ng-class', { module }]] } });
      await becomes('cart.js', `"${module}"`);
    }
  });

  it('writes an output folder again that was cleaned away', async () => {
    remove('out');
    await becomes('cart.js', '"four"');
  });
});

describe('check --watch on a folder outside the current one', () => {
  const files = { '../elsewhere/a.js': `angular.module('app', []).run(function (cart) {});` };
  const { write, until } = watching(files, 'check', '../elsewhere');

  it('sees a new file there', async () => {
    write({ '../elsewhere/b.js': `angular.module('app').value('cart', 1);` });
    await until(/0 errors .* 2 files/);
  });
});

describe('check --watch', () => {
  const app = (token) => `angular.module('app', []).run(function (${token}) {})
    .component('aPage', { templateUrl: 'src/page.html', controller() { this.title = ''; } });`;
  const files = { 'src/app.js': app('$q'), 'src/page.html': '{{ $ctrl.title }}' };
  const session = watching(files, 'check', 'src', '--templates');
  const { write, remove, until } = session;

  it('reports after an edit of a script or a template, and after a new file', async () => {
    write({ 'src/app.js': app('cart') });
    await until(/"cart"[^]*1 error/);
    write({ 'src/more/cart.js': `angular.module('app').value('cart', 1);` });
    await until(/0 errors .* 2 files/);
    write({ 'src/page.html': '{{ $ctrl.titel }}' });
    await until(/"titel"[^]*1 error/);
  });

  it('follows the config, and outlives a broken one', async () => {
    write({ [CONFIG]: '{' });
    await until(/config-syntax/);
    write({ [CONFIG]: { rules: { 'unknown-member': 'warning' } } });
    await until(/0 errors and 1 warning/);
  });

  it('outlives its folder', async () => {
    remove('src');
    await until(/holds no JavaScript/);
    write({ ...files, 'report.log': '' });
    await until(/0 errors and 0 warnings in 1 file/);
  });

  it('starts no run for a log', async () => {
    write({ 'report.log': 'more' });
    await sleep(200);
    writeFiles(session.folder, { 'src/app.js': app('last') });
    await until(/"last"/);
    expect(session.printed).not.to.include('report.log');
  });

  it('does not update a baseline', () => {
    const flags = ['--watch', '--baseline=a.json', '--update-baseline'];
    expect(ngNext(session.folder, 'check', ...flags).stderr).to.include('Leave --watch out');
  });
});
