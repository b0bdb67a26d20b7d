// `npm run lint` holds the packages to the rules. This shows that the rules can fail.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect } from 'chai';
import { globSync } from 'tinyglobby';
import { LAYERS } from '../.dependency-cruiser.js';
import { ROOT } from '../scripts/shared.js';
import { createProject } from './support/project.js';

const COMMAND = path.join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
const TYPE = 'export type Type = 1;';
const typeFrom = (source) => `export type { Type } from '${source}';`;

/** For each fault, the rule that should catch it and its files. The first file is to blame. */
const FAULTS = {
  'two files that import types of each other': [
    'file-cycle',
    { 'ng-next/src/a.ts': typeFrom('./b.js'), 'ng-next/src/b.ts': typeFrom('./a.js') },
  ],
  'two folders that import types of each other': [
    'folder-cycle',
    {
      'ng-next-transform/src/text/a.ts': typeFrom('../write/b.js'),
      'ng-next-transform/src/text/b.ts': TYPE,
      'ng-next-transform/src/write/a.ts': typeFrom('../text/b.js'),
      'ng-next-transform/src/write/b.ts': TYPE,
    },
  ],
  'a subfolder that imports from a higher layer': [
    'layer-order',
    {
      'ng-next-project/src/model/reading/a.ts': typeFrom('../../templates/views/a.js'),
      'ng-next-project/src/templates/views/a.ts': TYPE,
    },
  ],
  'a package that imports one above it': [
    'package-order',
    {
      'ng-next-core/src/a.ts': typeFrom('../../babel-plugin-ng-class/src/a.js'),
      'babel-plugin-ng-class/src/a.ts': TYPE,
    },
  ],
  'a package that reaches into one below it': [
    'package-entry',
    {
      'babel-preset-ng-next/src/a.ts': typeFrom('../../ng-next-core/src/b.js'),
      'ng-next-core/src/b.ts': TYPE,
    },
  ],
  'a way to the disk outside the host': [
    'disk-outside-host',
    { 'ng-next-project/src/a.ts': "export { readFileSync } from 'node:fs';" },
  ],
  'a type of @babel/core in the core': [
    'no-babel-core',
    { 'ng-next-core/src/c.ts': "export type { NodePath } from '@babel/core';" },
  ],
};

describe('the rules for imports', () => {
  let violations;
  before(() => {
    const files = Object.values(FAULTS).flatMap(([, own]) => Object.entries(own));
    const cwd = createProject(
      Object.fromEntries(files.map(([name, code]) => [`packages/${name}`, code])),
    );
    const config = path.join(ROOT, '.dependency-cruiser.js');
    const args = [COMMAND, '--config', config, '--output-type', 'json', 'packages/*/src'];
    const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    violations = JSON.parse(stdout).summary.violations;
  });

  for (const [title, [name, files]] of Object.entries(FAULTS)) {
    it(`refuse ${title}`, () => {
      const culprit = `packages/${Object.keys(files)[0]}`;
      const found = violations.filter(({ from }) => culprit.startsWith(from));
      expect(found.map(({ rule }) => `${rule.severity} ${rule.name}`)).to.include(`error ${name}`);
    });
  }

  it('give an order to all folders that have siblings with subfolders', () => {
    const inPackages = { cwd: path.join(ROOT, 'packages'), onlyDirectories: true };
    const foldersAt = (pattern) =>
      globSync(pattern, { ...inPackages, expandDirectories: false }).map((name) =>
        name.slice(0, -1),
      );
    const deep = foldersAt('*/src/*/**/*').map((folder) => path.posix.join(folder, '../..'));
    expect(deep).to.include('ng-next-project/src');
    const unordered = [...new Set(deep)].flatMap((parent) =>
      foldersAt(`${parent}/*`).filter(
        (folder) => !LAYERS[parent]?.split(' ').includes(path.posix.basename(folder)),
      ),
    );
    expect(unordered).to.eql([]);
  });
});
