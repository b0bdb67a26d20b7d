// Joins a package and its siblings into lib/embedded/code.js, in which each module still runs only
// when it is first asked for. `__dirname` there is lib/embedded, whichever module reads it.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import esbuild from 'esbuild';
import { ROOT } from '../shared.js';
import { babelTypesByName, slowBuiltinsOnFirstUse } from './quick-imports.js';
import { folderOf, ownEntryAt, specifierOf, write } from './packages.js';

const OURS = folderOf('');
const sourceOf = ({ name, module }) => folderOf(name, 'src', `${module}.ts`);
const isInstalled = (file) =>
  path.isAbsolute(file) && path.relative(ROOT, file).includes('node_modules');

/** A name for the file that leads to a module, such as `ng-next-core-webpack-loader`. */
const keyOf = (source) =>
  path
    .relative(OURS, source)
    .replace(/[\\/](src[\\/])?/g, '-')
    .replace(/\.ts$/, '');

/** `loaders` gains the modules whose path is asked for. Each needs a file, for another tool to load. */
function linking(inside, loaders) {
  const resolve = ({ path: specifier, kind, importer, resolveDir }) => {
    if (isInstalled(importer)) return undefined;
    const own = ownEntryAt(specifier);
    const isRelative = specifier.startsWith('.');
    if (kind === 'require-resolve' && (own || isRelative)) {
      const source = own ? sourceOf(own) : path.join(resolveDir, specifier.replace(/js$/, 'ts'));
      loaders.set(keyOf(source), source);
      return { path: `./${keyOf(source)}.js`, external: true };
    }
    if (own) return { path: sourceOf(own) };
    if (isRelative) return undefined;
    if (kind === 'require-resolve' || !inside.includes(specifier))
      return { path: specifier, external: true };
    // As `require` finds it, since the ES module of a package may read `import.meta`.
    return { path: createRequire(path.join(resolveDir, 'index.js')).resolve(specifier) };
  };
  return { name: 'linking', setup: (build) => build.onResolve({ filter: /./ }, resolve) };
}

/** Other people's code is shipped with its licence. */
function writeLicences(host, { inputs }) {
  const folders = Object.keys(inputs).flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const read = (name) => fs.readFileSync(path.join(ROOT, folder, name), 'utf8');
    const { name, version } = JSON.parse(read('package.json'));
    const licence = fs
      .readdirSync(path.join(ROOT, folder))
      .find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${read(licence)}`;
  });
  if (notices.length > 0) write(folderOf(host, 'lib/embedded/LICENSES.txt'), notices.join('\n\n'));
}

function bundle(host, sources, plugin) {
  const rows = [...sources].map(
    ([key, source]) => `'${key}': () => require('${specifierOf(source, folderOf(host))}')`,
  );
  return esbuild.build({
    absWorkingDir: ROOT,
    stdin: {
      contents: `module.exports = { ${rows.join(', ')} };`,
      resolveDir: folderOf(host),
      sourcefile: 'entries.cjs',
    },
    outfile: folderOf(host, 'lib/embedded/code.js'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    metafile: true,
    banner: { js: "'use strict';" },
    plugins: [babelTypesByName, slowBuiltinsOnFirstUse, plugin],
    // Code from V8's cache cannot call import().
    supported: { 'dynamic-import': false },
    logLevel: 'error',
    logOverride: { 'empty-import-meta': 'error', 'unsupported-dynamic-import': 'error' },
  });
}

/** `inside` names the other people's packages to take in. Gives the files that have to lead here. */
export async function bundleCode(host, modules, inside = []) {
  const own = modules.map((module) => [module, sourceOf({ name: host, module })]);
  const loaders = new Map();
  let known, metafile;
  while (known !== loaders.size) {
    known = loaders.size;
    ({ metafile } = await bundle(host, [...own, ...loaders], linking(inside, loaders)));
  }
  writeLicences(host, metafile);
  const entryIn = (folder) => (key) => ({ key, file: folderOf(host, folder, `${key}.js`) });
  return {
    host,
    entries: [...modules.map(entryIn('lib')), ...[...loaders.keys()].map(entryIn('lib/embedded'))],
  };
}
