import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { folderOf } from '../../scripts/build/packages.js';
import { ROOT } from '../../scripts/shared.js';
import { ngNext } from '../support/cli.js';
import { withPreset } from '../support/compile.js';
import { Page } from '../support/page.js';
import { createProject } from '../support/project.js';
import { filesAround, findingShownFor, SAMPLES } from './samples.js';

const OPTIONS = { module: 'app' };
const LIBRARIES = ['ui.router', 'ngRoute', 'ngAnimate', 'ngResource'];

/** Other tests follow these pages and sections step by step, with the tools that they name. */
const isRecipe = ({ page, heading }) =>
  /^docs\/(script-tags|to-a-bundler)\.md$/.test(page) ||
  ['babel-loader', 'Jest', 'Vitest', 'Karma'].includes(heading);

const isSpec = ({ code }) => /^(describe|it)\(/m.test(code);
const isForNode = ({ file, code }) =>
  /\.[cm]js$/.test(file) || /from 'ng-next[/-](core|transform)/.test(code);

const compile = ({ code, name }) => withPreset(code, OPTIONS, { filename: name }).metadata.ngClass;

const createdBy = ({ code }) =>
  [...code.matchAll(/\.module\('([\w.]+)', \[/g)].map(([, name]) => name);

/** A page that names its files builds one app from them. */
const withEarlierFiles = (sample) => [
  ...SAMPLES.filter(
    ({ page, file, line }) => sample.file && file && page === sample.page && line < sample.line,
  ).filter((other) => !isForNode(other)),
  sample,
];

const isBaseIn = ({ code }, name) => code.includes(`extends ${name} `);
const isThrownIn = ({ code }, message) => code.includes(`throw new Error('${message}')`);

function node(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).to.equal(0);
}

function runInNode({ name, code, file }) {
  const script = file ? name : 'sample.mjs';
  const folder = createProject({ [script]: code });
  fs.cpSync(folderOf('ng-next-cli', 'starter/app'), folder, { recursive: true });
  node(folder, script);
}

function runInVitest(sample) {
  const others = Object.entries(filesAround(sample)).filter(([name]) => /\.(ts|html)$/.test(name));
  const folder = createProject({
    ...Object.fromEntries(others),
    'ng-next.config.json': OPTIONS,
    'app.ts': "import './tested-app';",
    'this.test.ts': `import './app'; beforeEach(window.angular.mock.module('app'));\n${sample.code}`,
  });
  for (const name of ['vite.config.mjs', 'test-setup.mjs'])
    fs.cpSync(folderOf('ng-next-cli', 'starter/vite', name), path.join(folder, name));
  node(folder, path.join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', 'this.test.ts');
}

/** Has AngularJS build each class, which it would otherwise never look at. */
async function useEach(page, registrations) {
  const $scope = page.get('$rootScope').$new();
  for (const { kind, name } of registrations) {
    const tag = name
      .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
      .replace(/[[\].]/g, '');
    if (['service', 'factory', 'provider'].includes(kind)) page.get(name);
    if (kind === 'filter') page.get('$filter')(name);
    if (kind === 'controller') page.get('$controller')(name, { $scope });
    if (kind === 'state') await page.go(name, { id: 1 });
    if (kind === 'component' || kind === 'directive')
      page.get('$compile')(`<tabs><${tag} ${tag}></${tag}></tabs>`)($scope);
    page.apply();
  }
}

async function runInPage(sample) {
  const files = filesAround(sample);
  const page = new Page(
    { files, options: OPTIONS, libs: LIBRARIES, html: '<main id="app"></main>' },
    'es5',
  );
  try {
    page.load('./surroundings');
    page.angular.module('app', []);
    for (const { name } of withEarlierFiles(sample)) page.load(`./${name}`);
    await page.settle();
    page.root = page.element('main').injector() && !page.injector ? 'main' : 'body';
    if (!page.injector) page.bootstrap([...LIBRARIES, 'surroundings', 'app', ...createdBy(sample)]);
    const used = compile(sample).registrations.filter(
      ({ name }) => name && !isBaseIn(sample, name),
    );
    await useEach(page, used);
    await page.settle();
    expect(page.errors.filter((message) => !isThrownIn(sample, message))).to.eql([]);
  } finally {
    page.close();
  }
}

describe('the sample at', () => {
  for (const sample of SAMPLES) {
    it(`${sample.title} compiles with only the warnings that it names`, () => {
      const unnamed = compile(sample).warnings.filter(({ code }) => !sample.code.includes(code));
      expect(unnamed).to.eql([]);
    });

    if (isRecipe(sample)) continue;
    const finding = findingShownFor(sample);
    if (finding) {
      it(`${sample.title} gets the finding that its page shows`, () => {
        const files = withEarlierFiles(sample).map(({ name, code }) => [name, code]);
        const main = `import './${sample.name}'; angular.module('app', []);`;
        const folder = createProject({ ...Object.fromEntries(files), 'main.js': main });
        expect(ngNext(folder, 'check', '--module', 'app').stdout).to.include(
          `[ng-next:${finding}]`,
        );
      });
      continue;
    }
    const run = isSpec(sample) ? runInVitest : isForNode(sample) ? runInNode : runInPage;
    it(`${sample.title} runs`, () => run(sample));
  }
});
