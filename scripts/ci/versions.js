// Makes a copy of the built repository that has other versions of Babel or AngularJS.
import fs from 'node:fs';
import path from 'node:path';
import { folderOf, PACKAGES, write } from '../build/packages.js';
import { copyOfRepository, ROOT, run, temporaryFolder } from '../shared.js';

const BABEL = [
  'core',
  'cli',
  'preset-env',
  'preset-react',
  'preset-typescript',
  'plugin-proposal-decorators',
  'plugin-transform-modules-commonjs',
  'plugin-transform-parameters',
  'plugin-transform-runtime',
  'plugin-transform-typescript',
  'runtime',
];
const ANGULAR = ['animate', 'messages', 'mocks', 'resource', 'route'];
const NODE_24 = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;

/** The packages that change version together. */
export const FAMILIES = {
  babel: BABEL.map((name) => `@babel/${name}`),
  angular: ['angular', ...ANGULAR.map((name) => `angular-${name}`)],
};

/** Hard links cost far less than copies or an install, but cannot lead to another disk. */
function linkTree(from, to) {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [from, to].map((folder) => path.join(folder, entry.name));
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else linkFile(source, target);
  }
}

function linkFile(source, target) {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target);
  }
}

function installAlone(dependencies) {
  const folder = temporaryFolder();
  write(path.join(folder, 'package.json'), { dependencies });
  const flags = ['--legacy-peer-deps', '--ignore-scripts', '--no-audit'];
  run(folder, 'npm', 'install', '--prefix', folder, ...flags, '--no-fund', '--loglevel=error');
  return path.join(folder, 'node_modules');
}

function copyOfBuild() {
  const copy = copyOfRepository();
  const made = PACKAGES.flatMap((name) => [folderOf(name, 'lib'), folderOf(name, 'node_modules')]);
  for (const folder of [path.join(ROOT, 'node_modules'), ...made].filter(fs.existsSync))
    linkTree(folder, path.join(copy, path.relative(ROOT, folder)));
  return copy;
}

/** Gives the copy's `folder`, and the `node` that runs it. Both last as long as this process. */
export function copyWith(subject, version) {
  const needsNode24 = subject === 'babel' && version.startsWith('8');
  const installed = installAlone({
    ...Object.fromEntries(FAMILIES[subject].map((name) => [name, version])),
    ...(needsNode24 && { [NODE_24]: '24' }),
  });
  const folder = copyOfBuild();
  for (const name of FAMILIES[subject]) {
    const place = path.join(folder, 'node_modules', name);
    fs.rmSync(place, { recursive: true });
    fs.symlinkSync(path.join(installed, name), place, 'junction');
  }
  const node = needsNode24 ? path.join(installed, NODE_24, 'bin/node') : process.execPath;
  return { folder, node };
}
