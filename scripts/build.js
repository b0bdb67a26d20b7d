// Builds every package, unless nothing has changed: a git install asks for the build twice.
// With --shipped it leaves out the declarations that only work on this repository needs.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { filesIn, folderOf, PACKAGES, write } from './build/packages.js';
import { ROOT } from './shared.js';

const STAMP = path.join(ROOT, 'node_modules/.cache/ng-next/build');
const INNER_STAMP = `${STAMP}-inner`;

/** Users import nothing from these, and their declarations take longer than all others. */
const INNER = ['ng-next-project', 'ng-next-language-server', 'ng-next-cli'];

function hashOfInputs() {
  const inFolder = (folder) => filesIn(folder).map((file) => path.join(folder, file));
  const inputs = [
    ...['package-lock.json', 'tsconfig.base.json'].map((name) => path.join(ROOT, name)),
    ...inFolder(path.join(ROOT, 'scripts/build')),
    ...PACKAGES.flatMap((name) => [
      folderOf(name, 'package.json'),
      folderOf(name, 'tsconfig.json'),
      ...inFolder(folderOf(name, 'src')),
    ]),
  ];
  const hash = createHash('sha256');
  for (const file of inputs.filter(fs.existsSync)) hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

function isBuilt(hash) {
  const outputs = [STAMP, ...PACKAGES.map((name) => folderOf(name, 'lib'))];
  return outputs.every(fs.existsSync) && fs.readFileSync(STAMP, 'utf8') === hash;
}

/** Checking types is the job of `npm run typecheck`, and would make each git install wait. */
async function writeDeclarations(names) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--build', '--force', '--noCheck', '--emitDeclarationOnly'];
  const args = [tsc, ...flags, ...names.map((name) => folderOf(name))];
  const [status] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exit(1);
  // These are written even by a forced build, and would end up in the tarballs.
  for (const name of names) {
    for (const folder of ['.', 'lib'])
      fs.rmSync(folderOf(name, folder, 'tsconfig.tsbuildinfo'), { force: true });
  }
}

async function build() {
  for (const output of [STAMP, INNER_STAMP, ...PACKAGES.map((name) => folderOf(name, 'lib'))])
    fs.rmSync(output, { recursive: true, force: true });
  const declarations = writeDeclarations(PACKAGES.filter((name) => !INNER.includes(name)));
  const { buildRuntimeCode, copyRuntimeTypes } = await import('./build/runtime.js');
  const { bundleAll, compileModules, replaceEntries } = await import('./build/shipped.js');
  const [bundles] = await Promise.all([
    bundleAll(),
    compileModules(),
    declarations,
    buildRuntimeCode(),
  ]);
  copyRuntimeTypes();
  replaceEntries(bundles);
  (await import('./build/entries.js')).writeEntries();
}

const hash = hashOfInputs();
if (!isBuilt(hash)) {
  await build();
  write(STAMP, hash);
}
if (!process.argv.includes('--shipped') && !fs.existsSync(INNER_STAMP)) {
  await writeDeclarations(INNER);
  write(INNER_STAMP, '');
}
