// Follows the README's steps outside the checkout, from tarballs and from a git URL.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import esbuild from 'esbuild';
import { createProject } from '../test/support/project.js';
import { textOfBundle } from '../test/support/run-bundle.js';
import { SAMPLE_APP, SAMPLE_TEXT } from '../test/support/sample-app.js';
import { copyOfRepository, output, ROOT, run, temporaryFolder } from './shared.js';

const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
const PEERS = /^npm install -D (@babel\/core.*)/m.exec(readme)[1].split(' ');

function packAndLint() {
  const folder = temporaryFolder();
  run(ROOT, 'npm', 'pack', '--workspaces', '--loglevel=error', '--pack-destination', folder);
  const tarballs = fs.readdirSync(folder).map((name) => path.join(folder, name));
  for (const tarball of tarballs) {
    run(ROOT, 'npx', 'publint', '--strict', tarball);
    // The command line has nothing to import.
    if (!tarball.includes('-cli-')) run(ROOT, 'npx', 'attw', '--quiet', tarball);
  }
  return tarballs;
}

function gitUrl() {
  const copy = copyOfRepository();
  run(copy, 'git', 'init', '--quiet');
  run(copy, 'git', 'add', '--all');
  run(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'Test',
  );
  return `ng-next@git+${pathToFileURL(copy)}`;
}

async function tryInstall(title, specs, plugin, preset) {
  const files = {
    ...SAMPLE_APP,
    '.babelrc': { presets: [[preset, { module: 'app' }]] },
    'loud.ts': `export ${SAMPLE_APP['loud.ts']}`,
  };
  const project = createProject(files, { bare: true });
  run(
    project,
    'npm',
    'install',
    '-D',
    '--loglevel=error',
    ...PEERS,
    '@babel/cli@7',
    'angular',
    ...specs,
  );

  const { packages } = JSON.parse(fs.readFileSync(path.join(project, 'package-lock.json'), 'utf8'));
  for (const [name, { resolved, inBundle, link }] of Object.entries(packages)) {
    if (/node_modules\/[\w-]*(ng-next(-cli)?|ng-class)$/.test(name))
      assert(inBundle || link || /^(file|git)/.test(resolved), `${name} came from a registry`);
  }

  run(
    project,
    'npx',
    'babel',
    ...Object.keys(files).filter((name) => name.endsWith('.ts')),
    '-x',
    '.ts',
    '--out-dir',
    'dist',
  );
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [path.join(project, 'dist/main.js')],
    bundle: true,
    minify: true,
    write: false,
  });
  assert.equal(await textOfBundle(outputFiles[0].text), SAMPLE_TEXT);
  assert.equal(
    output(project, 'npx', '--no', 'ng-next', 'check'),
    '0 errors and 0 warnings in 4 files.',
  );
  assert.equal(output(project, 'npx', '--no', 'ng-next', 'strip'), '');

  for (const name of [plugin, preset]) {
    const both = `import('${name}').then((loaded) => console.log(typeof loaded.default, loaded.default === require('${name}')))`;
    assert.equal(output(project, process.execPath, '-e', both), 'function true');
  }
  output(project, 'npm', 'ls', '--all');
  console.log(`Installs from ${title}.`);
}

await tryInstall('tarballs', packAndLint(), 'babel-plugin-ng-class', 'babel-preset-ng-next');
await tryInstall('a git URL', [gitUrl()], 'ng-next/plugin', 'ng-next/preset');
