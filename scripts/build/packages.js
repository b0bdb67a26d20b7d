import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../shared.js';

export const folderOf = (name, ...inner) => path.join(ROOT, 'packages', name, ...inner);

/** The packages that run on Node, each after those that it imports. */
export const NODE_PACKAGES = [
  'ng-next-core',
  'babel-plugin-ng-class',
  'babel-preset-ng-next',
  'ng-next-transform',
  'ng-next-project',
  'ng-next-language-server',
  'ng-next-cli',
];

export const PACKAGES = ['ng-next', ...NODE_PACKAGES];

/** The files below a folder, by their paths from it. */
export function filesIn(folder, pattern = /./) {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .sort();
}

export function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(
    file,
    typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
  );
}

/** How a file in `folder` imports `target`. */
export function specifierOf(target, folder) {
  const relative = path.relative(folder, target).replaceAll(path.sep, '/');
  return relative.startsWith('.') ? relative : `./${relative}`;
}

export const manifestOf = (name) =>
  JSON.parse(fs.readFileSync(folderOf(name, 'package.json'), 'utf8'));

const moduleAt = (target) => /^\.\/lib\/(.*)\.js$/.exec(target)?.[1];

/** The modules that a package exports, as paths from src/ and lib/ with no extension. */
export const entriesOf = (name) =>
  Object.values(manifestOf(name).exports).flatMap((target) => moduleAt(target) ?? []);

/** The package of ours and the module in it that a specifier such as `ng-next-core/syntax` names. */
export function ownEntryAt(specifier) {
  const [name, ...subpath] = specifier.split('/');
  if (!NODE_PACKAGES.includes(name)) return undefined;
  const module = moduleAt(manifestOf(name).exports[['.', ...subpath].join('/')]);
  if (!module) throw new Error(`${name} does not export ${specifier}.`);
  return { name, module };
}
