import { expect } from 'chai';
import { ngNext } from '../support/cli.js';
import { transform } from '../support/compile.js';
import { createProject, writeFiles } from '../support/project.js';
import { BLOCKS } from './samples.js';

describe('the Babel config at', () => {
  const configs = BLOCKS.filter(
    ({ language, code }) => /^jsonc?$/.test(language) && /"(presets|plugins)"/.test(code),
  );
  for (const { page, line, code } of configs) {
    it(`${page}:${line} annotates`, () => {
      const cwd = createProject({ '.babelrc': code });
      const source = "angular.module('app').run(function ($log) { 'ngInject'; });";
      const options = { cwd, babelrc: true, filename: 'src/billing/main.js' };
      expect(transform(source, options).code).to.include('"$log"');
    });
  }
});

describe('the config at', () => {
  const configs = BLOCKS.filter(
    ({ page, language, code }) =>
      /(config|adopting)\.md$/.test(page) &&
      language === 'json' &&
      !/"(presets|scripts)"/.test(code),
  );
  for (const { page, line, code } of configs) {
    it(`${page}:${line} is one that check takes`, () => {
      const folders = ['admin', 'legacy', 'billing', 'app', 'common'];
      const files = {
        'ng-next.config.json': code,
        ...Object.fromEntries(folders.map((name) => [`src/${name}/a.js`, ''])),
      };
      expect(ngNext(createProject(files), 'check')).to.include({ status: 0, stderr: '' });
    });
  }
});

describe('the commands of the docs', () => {
  const commands = BLOCKS.flatMap(({ code }) => [...code.matchAll(/npx ng-next (\w+)([^#\n,]*)/g)]);
  for (const command of new Set(commands.map((match) => match[1]))) {
    it(`use only flags that ${command} has`, () => {
      const { stdout } = ngNext('.', command, '--help');
      const used = commands.flatMap(([, name, rest]) =>
        name === command ? (rest.match(/--[\w-]+/g) ?? []) : [],
      );
      expect(stdout).to.include(`ng-next ${command}`);
      expect(stdout.match(/--[\w-]+/g)).to.include.members(used);
    });
  }
});

describe('the README', () => {
  it('has a sample that gets no warning in the starter', () => {
    const folder = createProject({ 'package.json': {} });
    expect(ngNext(folder, 'init', '--write')).to.include({ status: 0 });
    const { file, code } = BLOCKS.find(({ page }) => page === 'README.md');
    writeFiles(folder, { [file]: code });
    expect(ngNext(folder, 'check', '--templates').stdout).to.include('0 errors and 0 warnings');
  });

  it('shows what check really prints', () => {
    const blocks = BLOCKS.filter(({ heading }) => heading === 'What `check` finds');
    const files = blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]);
    const [command, ...shown] = blocks.at(-1).code.split('\n');
    const args = command.replace('$ npx ng-next ', '').split(' ');
    const { stdout, stderr } = ngNext(createProject(Object.fromEntries(files)), ...args);
    expect(stdout + stderr).to.equal(shown.join('\n'));
  });
});
