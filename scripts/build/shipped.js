// None of our names is on a registry, so a package that users load carries its siblings inside.
// lib/ has one file for each module, which tests import. Only lib/embedded is shipped, with
// the entry points, which are replaced by files that lead there.
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { bundleCode } from './bundle-code.js';
import { bundleTypes } from './bundle-types.js';
import { entriesOf, filesIn, folderOf, NODE_PACKAGES, specifierOf, write } from './packages.js';

const LIBRARIES = ['babel-plugin-ng-class', 'babel-preset-ng-next', 'ng-next-transform'];
const COMMAND = 'ng-next-cli';

/** Every `check` loads these, and finding their hundred files would take longer than a small one. */
const INSIDE_COMMAND = [
  '@babel/code-frame',
  '@babel/parser',
  '@babel/types',
  'commander',
  'fastest-levenshtein',
  'get-tsconfig',
  'ignore',
  'magic-string',
  'picomatch',
  'tinyglobby',
];

export const compileModules = () =>
  Promise.all(
    NODE_PACKAGES.map((name) =>
      esbuild.build({
        absWorkingDir: folderOf(name),
        entryPoints: filesIn(folderOf(name, 'src'), /(?<!\.d)\.ts$/).map((file) => `src/${file}`),
        outbase: 'src',
        outdir: 'lib',
        format: 'cjs',
        platform: 'node',
        target: 'node20',
        logLevel: 'error',
      }),
    ),
  );

export const bundleAll = () =>
  Promise.all([
    ...LIBRARIES.map((name) => bundleCode(name, entriesOf(name))),
    bundleCode(COMMAND, ['main'], INSIDE_COMMAND),
  ]);

/** Node finds the names that `import` may ask for in the text of a file, so esbuild lists them. */
function listOfNamesIn(file) {
  const code = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  return /^0 && \(module\.exports = [^;]*;\n/m.exec(code)?.[0] ?? '';
}

function writeEntry(host, { file, key }) {
  const from = (...target) => specifierOf(folderOf(host, ...target), path.dirname(file));
  const code = from('lib/embedded/code.js');
  const table =
    host === COMMAND
      ? `require('${from('bin/code-cache.js')}').load(require.resolve('${code}'))`
      : `require('${code}')`;
  write(file, `module.exports = ${table}['${key}']();\n${listOfNamesIn(file)}`);
}

/** Call it once the modules and their declarations are in lib/. */
export function replaceEntries(bundles) {
  const types = LIBRARIES.flatMap(bundleTypes);
  for (const [file, text] of types) write(file, text);
  for (const { host, entries } of bundles) for (const entry of entries) writeEntry(host, entry);
  // The one tarball has the root's manifest in place of the package's, and that says "module".
  for (const name of NODE_PACKAGES) write(folderOf(name, 'lib/package.json'), { type: 'commonjs' });
}
