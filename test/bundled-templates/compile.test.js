import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { ROOT } from '../../scripts/shared.js';
import { CLI, ngNext } from '../support/cli.js';
import { createProject, writeFiles } from '../support/project.js';
import { library, openPage } from './app.js';

const card = (name) =>
  `angular.module('app').component('${name}', { templateUrl: './view.html', controller: function ($log) {} });`;
const SCRIPTS = {
  'src/app.js': `angular.module('app', []).component('userCard', { templateUrl: 'views/page.html' });`,
  'src/left/card.js': card('leftCard'),
  'src/left/view.html': 'left',
  'src/right/card.js': card('rightCard'),
  'src/right/view.html': 'right',
  'public/views/page.html': '<left-card></left-card> <right-card></right-card>',
};
const ORDER = ['app.js', 'left/card.js', 'right/card.js'];
const SCRIPT = 'out/ng-next-templates.js';

const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');
const tool = (cwd, bin, ...args) =>
  execFileSync(process.execPath, [path.join(ROOT, 'node_modules', bin), ...args], { cwd });

function textOf(folder, names) {
  const page = openPage();
  for (const name of names) page.run(read(folder, name));
  page.run(`angular.bootstrap(document.body, ['app'], { strictDi: true })`);
  return page.text();
}
const inOut = (folder) => textOf(folder, [...ORDER.map((name) => `out/${name}`), SCRIPT]);

describe('ng-next compile with bundleTemplates', () => {
  it('writes a script for script tags, and is not misled by its own copies', async () => {
    const folder = createProject({
      ...SCRIPTS,
      'src/old.js': `use({ templateUrl: 'right/view.html' });`,
    });
    for (const word of ['right', 'edited']) {
      writeFiles(folder, { 'src/right/view.html': word });
      const { stderr, status } = ngNext(
        folder,
        'compile',
        'src',
        '--out-dir',
        'out',
        '--bundle-templates',
      );
      expect([status, stderr.split('\n')[0]]).to.eql([0, `Wrote 3 templates to ${SCRIPT}.`]);
      expect(await inOut(folder)).to.equal(`left ${word}`);
    }
  });

  it('may be loaded before AngularJS', async () => {
    const folder = createProject(SCRIPTS);
    ngNext(folder, 'compile', 'src', '--out-dir', 'out', '--bundle-templates');
    const page = openPage('<div ng-app="app"><user-card></user-card></div>', [
      read(folder, SCRIPT),
      library('angular/angular.min.js'),
      ...ORDER.map((name) => read(folder, `out/${name}`)),
    ]);
    expect(await page.text()).to.equal('left right');
  });

  it('serves tsc', async () => {
    const folder = createProject({
      'ng-next.config.json': { bundleTemplates: { roots: ['public'] } },
      'src/app.ts': `declare const angular: any;
        angular.module('app', []).component('userCard', { templateUrl: './card.html' as const });`,
      'src/card.html': `<p ng-include="'/page.html'"></p>`,
      'public/page.html': 'typed',
      'other/page.html': 'wrong',
      'tsconfig.json': {
        compilerOptions: { strict: true, types: [], lib: ['es5'] },
        include: ['out'],
      },
    });
    expect(ngNext(folder, 'compile', 'src', '--out-dir', 'out').status).to.equal(0);
    tool(folder, 'typescript/bin/tsc');
    expect(await textOf(folder, [SCRIPT, 'out/app.js'])).to.equal('typed');
  });

  it('serves babel-cli, by writing nothing else', async () => {
    const folder = createProject({
      ...SCRIPTS,
      '.babelrc': { presets: [['ng-next', { bundleTemplates: true }]] },
    });
    expect(
      ngNext(folder, 'compile', 'src', '--out-dir', 'out', '--templates-only').status,
    ).to.equal(0);
    expect(fs.readdirSync(path.join(folder, 'out')).filter((name) => name[0] !== '.')).to.eql([
      path.basename(SCRIPT),
    ]);
    tool(folder, '@babel/cli/bin/babel.js', 'src', '--out-dir', 'out');
    expect(await inOut(folder)).to.equal('left right');
  });

  it('fails, and leaves no old script, if a file is missing', () => {
    const folder = createProject(SCRIPTS);
    const compile = () => ngNext(folder, 'compile', 'src', '--out-dir', 'out', '--templates-only');
    compile();
    fs.rmSync(path.join(folder, 'public'), { recursive: true });
    const { status, stderr } = compile();
    expect(status).to.equal(1);
    expect(stderr).to.match(/app\.js: \(1:\d+\) \[ng-next:template-missing\][^]*> 1 \|/);
    expect(fs.existsSync(path.join(folder, SCRIPT))).to.equal(false);
  });

  it('watches templates that lie outside its inputs', async () => {
    const folder = createProject(SCRIPTS);
    const args = [CLI, 'compile', 'src', '--out-dir', 'out', '--bundle-templates', '--watch'];
    const child = spawn(process.execPath, args, { cwd: folder });
    let output = '';
    child.stderr.on('data', (data) => (output += data));
    const until = async (test) => {
      for (let turn = 0; !test(); turn++) await (turn < 1000 ? sleep(30) : expect.fail(output));
    };
    try {
      await until(() => output.includes('Watching'));
      writeFiles(folder, { 'public/views/page.html': 'edited' });
      await until(() => read(folder, SCRIPT).includes('edited'));
      expect(await inOut(folder)).to.equal('edited');
    } finally {
      child.kill();
    }
  });
});
