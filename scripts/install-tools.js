// Adds the tools of tools/package.json to node_modules. They are listed apart because npm fetches
// every development dependency of the root for each user who installs from a git URL.
// After a change to any package.json, pass --update to rewrite tools/package-lock.json.
import fs from 'node:fs';
import path from 'node:path';
import { folderOf, PACKAGES, write } from './build/packages.js';
import { output, ROOT, run } from './shared.js';
import { manifestWithTools, TOOLS_LOCK } from './with-tools.js';

const MODULES = path.join(ROOT, 'node_modules');
const STAGE = path.join(ROOT, 'tools/.stage');
const STAMP = path.join(MODULES, '.cache/ng-next/tools');

const contentOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');

/** A plain `npm install` takes the tools away again, which shows in npm's own record. */
const state = () => contentOf(TOOLS_LOCK) + contentOf(path.join(MODULES, '.package-lock.json'));

/** The lock names no registry. Without an address, npm fetches each package's whole history first. */
function lockWithAddresses() {
  const registry = output(ROOT, 'npm', 'config', 'get', 'registry').replace(/\/$/, '');
  const lock = JSON.parse(contentOf(TOOLS_LOCK));
  for (const [place, entry] of Object.entries(lock.packages)) {
    if (!entry.integrity) continue;
    const name = entry.name ?? place.split('node_modules/').at(-1);
    entry.resolved ??= `${registry}/${name}/-/${path.basename(name)}-${entry.version}.tgz`;
  }
  return lock;
}

/** npm reads only the manifest beside node_modules, so it installs in a stand-in for the root. */
function install(command) {
  const stagedLock = path.join(STAGE, 'package-lock.json');
  fs.rmSync(STAGE, { recursive: true, force: true });
  write(path.join(STAGE, 'package.json'), manifestWithTools());
  write(stagedLock, command === 'ci' ? lockWithAddresses() : contentOf(TOOLS_LOCK));
  fs.cpSync(path.join(ROOT, '.npmrc'), path.join(STAGE, '.npmrc'));
  for (const name of PACKAGES)
    fs.cpSync(folderOf(name, 'package.json'), path.join(STAGE, 'packages', name, 'package.json'));
  run(STAGE, 'npm', command, '--prefix', STAGE, '--include=dev', '--no-audit', '--no-fund');
  if (command !== 'ci') fs.cpSync(stagedLock, TOOLS_LOCK);
}

function moveIntoPlace() {
  for (const folder of ['.', ...PACKAGES.map((name) => path.join('packages', name))]) {
    const [staged, target] = [STAGE, ROOT].map((base) => path.join(base, folder, 'node_modules'));
    fs.rmSync(target, { recursive: true, force: true });
    if (fs.existsSync(staged)) fs.renameSync(staged, target);
  }
  // On Windows the links to the workspaces are absolute, and still lead to the stand-in.
  for (const name of PACKAGES) {
    fs.unlinkSync(path.join(MODULES, name));
    fs.symlinkSync(path.join('../packages', name), path.join(MODULES, name), 'junction');
  }
  fs.rmSync(STAGE, { recursive: true });
}

const updates = process.argv.includes('--update');
if (updates || contentOf(STAMP) !== state()) {
  install(updates ? 'install' : 'ci');
  moveIntoPlace();
  // The stand-in had no bin/ folder, so the command is not linked yet.
  run(ROOT, 'npm', 'rebuild', '--ignore-scripts', '--loglevel=error', 'ng-next-cli');
  write(STAMP, state());
}
