import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { UsageError } from './usage-error.js';
import { decodeText } from './decode.js';

export const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];

const SOURCES = `**/*{${EXTENSIONS.join()}}`;
const NOT_SOURCES = ['**/{node_modules,bower_components,dist,coverage}/**', '**/*.min.js'];
/** Tests register mocks and pass locals of their own. */
export const TESTS = [
  '**/*.{spec,test}.*',
  '**/{test,tests,spec}/**/*{Spec,-spec,_spec,-test,_test}.*',
  '**/{__tests__,__mocks__}/**',
];

export function isSource(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file)) && !/\.d\.[cm]?ts$/.test(file);
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    // A part of the path is a file, or may not be read.
    return undefined;
  }
}

function expand(given: string, skipped: string[]): string[] {
  const stats = statOf(given);
  if (stats?.isFile()) return [path.resolve(given)];
  const options = { absolute: true, expandDirectories: false, ignore: skipped };
  return stats
    ? globSync(SOURCES, { ...options, cwd: given })
    : globSync(given.replaceAll('\\', '/'), options);
}

/** A file that is named outright is taken even if `skipped` matches it. */
export function findFiles(paths: string[], skipped: string[]): string[] {
  const files = paths.flatMap((given) => {
    const found = expand(given, skipped).filter(isSource);
    if (found.length === 0) {
      throw new UsageError(`"${given}" holds no JavaScript or TypeScript source. Check the path.`);
    }
    return found.map((file) => path.resolve(file));
  });
  return [...new Set(files)].sort();
}

export function sourcesIn(folder: string): string[] {
  return expand(folder, [...NOT_SOURCES, ...TESTS])
    .filter(isSource)
    .map((file) => path.resolve(file));
}

export function findSources(
  paths: string[],
  ignore: string[] = [],
  alsoSkipped: string[] = [],
): { files: string[]; ignored: Set<string> } {
  const patterns = ignore.map((pattern) => pattern.replaceAll('\\', '/'));
  const found =
    patterns.length > 0
      ? globSync(patterns, { absolute: true, ignore: ['**/node_modules/**'] })
      : [];
  const ignored = new Set(found.map((file) => path.resolve(file)));
  const files = findFiles(paths.length > 0 ? paths : ['.'], [...NOT_SOURCES, ...alsoSkipped]);
  return { files: files.filter((file) => !ignored.has(file)), ignored };
}

export function displayPath(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, '/');
}

export function readText(file: string): string {
  const bytes = fs.readFileSync(file);
  if (bytes.subarray(0, 4).includes(0))
    throw new Error('it is UTF-16 or binary, and Babel reads UTF-8 only.');
  return bytes.toString().replace(/^\uFEFF/, '');
}

/** For searching, so it takes UTF-16 too. */
export function readOrEmpty(file: string): string {
  try {
    return decodeText(fs.readFileSync(file));
  } catch {
    return '';
  }
}

export function readFolder(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // It is a file, or a folder above the project that is closed to us.
    return [];
  }
}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder + path.sep);
}

export function isInstalled(file: string): boolean {
  return /[\\/](node_modules|bower_components)[\\/]/.test(file);
}

/** Without those that lie in another of them. */
export function outermost(folders: string[]): string[] {
  const all = [...new Set(folders)];
  return all.filter((folder) => !all.some((other) => other !== folder && isInside(other, folder)));
}

export function minifiedIn(folder: string): string[] {
  const found = globSync('**/*.min.js', { cwd: folder, ignore: [NOT_SOURCES[0]] });
  return found.map((file) => path.resolve(folder, file));
}

/** The sources that a bundler takes for patterns. One that starts with `/` starts at `root`. */
export function filesMatching(
  folder: string,
  patterns: string[],
  root: string,
  test?: RegExp,
): string[] {
  const fromRoot = `${path.relative(folder, root).replaceAll(path.sep, '/') || '.'}/`;
  const rooted = patterns.map((pattern) => pattern.replace(/(?<=^!?)\//, () => fromRoot));
  return globSync(rooted, {
    cwd: folder,
    expandDirectories: false,
    ignore: [NOT_SOURCES[0], ...TESTS],
  })
    .filter(
      (file) =>
        isSource(file) &&
        [file, file.replace(/\.\w+$/, '')].some((form) => test?.test(`./${form}`) ?? true),
    )
    .map((file) => path.resolve(folder, file));
}
