import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { checkJson } from '../support/cli.js';
import { blocksOf } from '../support/markdown.js';
import { createProject } from '../support/project.js';
import { openPage } from './app.js';

const OLD_APP = {
  'src/client/app/app.module.js': `angular.module('app', ['app.core']);`,
  'src/client/app/core/core.module.js': `angular.module('app.core', []);`,
  'src/client/app/core/config.js': `(function () {
    angular.module('app.core').directive('pageTitle', pageTitle);
    /* @ngInject */
    function pageTitle($log) { return { templateUrl: 'app/core/title.html' }; }
  })();`,
  'src/client/app/shell.html': '<page-title></page-title>',
  'src/client/app/core/title.html': 'Title',
  'old/app/core/title.html': 'Old title',
};

describe('docs/to-a-bundler.md', () => {
  const files = blocksOf('docs/to-a-bundler.md').filter(({ file }) => file);
  const project = () =>
    createProject({
      ...OLD_APP,
      ...Object.fromEntries(files.map(({ file, code }) => [file, code])),
    });

  it('turns an app of script tags into one file', async () => {
    const cwd = project();
    execFileSync(process.execPath, ['build.mjs'], { cwd, stdio: 'pipe' });
    const page = openPage(`<div ng-include="'app/shell.html'"></div>`);
    page.run(fs.readFileSync(path.join(cwd, 'src/client/dist/app.js'), 'utf8'));
    page.run(`angular.bootstrap(document.body, ['app'], { strictDi: true })`);
    expect(await page.text()).to.equal('Title');
  });

  it('gives check the same roots', () => {
    const cwd = project();
    fs.writeFileSync(path.join(cwd, 'src/client/app/core/title.html'), '{{ 1 | lost }}');
    expect(JSON.stringify(checkJson(cwd, 'src', '--templates'))).to.include('lost');
  });
});
