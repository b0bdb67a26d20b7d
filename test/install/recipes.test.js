// Follows each recipe of the docs in a fresh project that has installed the tarball.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { folderOf } from '../../scripts/build/packages.js';
import { temporaryFolder } from '../../scripts/shared.js';
import { findChromium, useBrowser } from '../support/browser.js';
import { follow, shell, wholeTarballs } from '../support/install.js';
import { createProject, writeFiles } from '../support/project.js';
import { textOfBundle } from '../support/run-bundle.js';

function freshProject() {
  const folder = createProject({ 'package.json': { type: 'commonjs' } }, { bare: true });
  shell(folder, `npm install angular ${wholeTarballs()[0]}`);
  return folder;
}

function withStarterApp() {
  const folder = freshProject();
  fs.cpSync(folderOf('ng-next-cli', 'starter/app/src'), path.join(folder, 'src'), {
    recursive: true,
  });
  writeFiles(folder, { 'ng-next.config.json': { module: 'app', bundleTemplates: true } });
  return folder;
}

/** Chromium does not start as root with its sandbox on. */
function chromeForKarma() {
  const script = path.join(temporaryFolder(), 'chrome');
  const flags = `--disable-quic --disable-component-update${process.getuid?.() === 0 ? ' --no-sandbox' : ''}`;
  fs.writeFileSync(script, `#!/bin/sh\nexec "${findChromium()}" ${flags} "$@"\n`, { mode: 0o755 });
  return script;
}

const SERVICE_TEST = `import angular from 'angular';
  import './app';
  import type { TaskService } from './task.service';
  describe('TaskService', () => {
    beforeEach(angular.mock.module('app'));
    it('adds a task', () => {
      angular.mock.inject((TaskService: TaskService) => {
        TaskService.add('Write a test');
        expect(TaskService.tasks).toContain('Write a test');
      });
    });
  });`;

const EDIT_TEST = `import angular from 'angular';
  import './app';
  describe('an edited template', () => {
    beforeEach(angular.mock.module('app'));
    it('has its new include', () => {
      angular.mock.inject(($templateCache) => expect($templateCache.get('src/new.html')).toBe('new'));
    });
  });`;

describe('the test runners of docs/testing.md', () => {
  const RUNNERS = {
    Jest: ['npx jest 2>&1', /Tests: +4 passed, 4 total/],
    Vitest: ['npx vitest run', /Tests +4 passed \(4\)/],
    Karma: ['npx karma start karma.conf.cjs --single-run', /TOTAL: 4 SUCCESS/],
  };
  for (const [runner, [command, summary]] of Object.entries(RUNNERS)) {
    it(`runs the tests with ${runner}`, () => {
      const folder = withStarterApp();
      const env = { CHROME_BIN: chromeForKarma() };
      writeFiles(folder, { 'src/task.service.test.ts': SERVICE_TEST });
      if (runner !== 'Vitest') follow(folder, 'docs/toolchains.md', ['Babel']);
      follow(folder, 'docs/testing.md', [runner], env);
      // The runner's cache is warm by now, and no script that it holds changes.
      fs.appendFileSync(
        path.join(folder, 'src/task-list.html'),
        `<p ng-include="'src/new.html'"></p>`,
      );
      writeFiles(folder, { 'src/new.html': 'new', 'src/edit.test.ts': EDIT_TEST });
      expect(shell(folder, command, { env })).to.match(summary);
    });
  }
});

describe('babel-loader in docs/toolchains.md', () => {
  const MORE = {
    'src/main.ts': `import angular from 'angular'; import 'ng-next/iterables'; import './app'; import './old'; import './bare';
      import { meteorOptions } from 'ng-next/meteor';
      angular.module('app').run(($rootScope) => { $rootScope.items = new Set([typeof meteorOptions]); });
      angular.bootstrap(document.body, ['app'], { strictDi: true });`,
    'src/old.js': `class LoudFilter { transform(text) { return text + '!'; } } module.exports = LoudFilter;`,
    'src/bare.js': `class QuietFilter { transform(text) { return text + '.'; } }`,
  };
  for (const version of ['webpack 5', 'webpack 4']) {
    it(`builds a CommonJS project with ${version}`, async () => {
      const folder = withStarterApp();
      writeFiles(folder, MORE);
      follow(folder, 'docs/toolchains.md', ['Babel', 'babel-loader', version]);
      const bundle = fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8');
      const copiesOfRuntime = bundle.split(/\[ng-next:(?!template-ambiguous)/).length - 1;
      expect(copiesOfRuntime).to.equal(1);
      const html =
        '<task-list></task-list><p ng-repeat="item in items">{{ item | loud | quiet }}</p>';
      expect(await textOfBundle(bundle, html)).to.match(/Tasks\s+Write a class\s+Add\s+object!\.$/);
    });
  }
});

describe('docs/script-tags.md', () => {
  const open = useBrowser();
  const PAGE = 'docs/script-tags.md';
  let folder;

  before(() => {
    folder = freshProject();
    follow(folder, PAGE, ['The app']);
    writeFiles(folder, { 'favicon.ico': '' });
  });

  for (const order of ['Compile, then concatenate', 'Concatenate, then compile']) {
    it(order, async () => {
      fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
      follow(folder, PAGE, [order]);
      const page = await open(folder);
      await page.getByText('Clicked 0 times').click();
      await page.getByText('Clicked 1 times').waitFor();
    });
  }

  it('has types for the global', () => {
    follow(folder, PAGE, ['Types for the global']);
    writeFiles(folder, { 'src/wrong.ts': 'ngNext.Compnent;' });
    expect(shell(folder, 'npx tsc', { status: 2 })).to.include("Did you mean 'Component'?");
  });
});
