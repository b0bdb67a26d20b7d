// Turns the paths and patterns of a command or a bundler into source files.
import path from 'node:path';
import { copyTest, findCopies } from './copies.js';
import {
  EXTENSIONS,
  INSTALLED,
  isInside,
  isInstalled,
  isSource,
  relativePath,
  TESTS,
} from './files.js';
import { gitIgnoresOf } from './git-ignores.js';
import type { Host } from './host.js';
import { UsageError } from './usage-error.js';

const SOURCES = `**/*{${EXTENSIONS.join()}}`;
const NOT_SOURCES = [INSTALLED, '**/*.min.js'];

export interface Sources {
  files: readonly string[];
  /** The user excluded the file, by this path or by another that leads to it. */
  isIgnored(file: string): boolean;
  /** The folders among the paths that may hold more, but could not be opened. */
  closed: { folder: string; error: Error }[];
}

/** With `skipped`, a search also leaves out what tools wrote, and links into installed packages. */
function expand(host: Host, given: string, skipped?: string[]): string[] {
  const location = host.resolve(given);
  if (host.isFile(location)) return [location].filter(isSource);
  const options = { ignore: skipped, skipsBuilt: skipped !== undefined };
  const found = host.isFolder(location)
    ? host.glob([SOURCES], { ...options, cwd: location })
    : host.glob([given.replaceAll('\\', '/')], { ...options, cwd: host.root });
  const start = host.realPath(host.isFolder(location) ? location : host.root);
  const isLinkedIn = (real: string): boolean =>
    isInstalled(isInside(start, real) ? real.slice(start.length) : real);
  return found.filter((file) => isSource(file) && !(skipped && isLinkedIn(host.realPath(file))));
}

/** Of the paths that lead to one file, the one without a link is kept, or else the first. */
export function distinctFiles(host: Host, files: readonly string[]): string[] {
  const root = host.realPath(host.root);
  const byTarget = new Map<string, string>();
  for (const file of files) {
    const real = host.realPath(file);
    const isDirect = (): boolean => path.relative(root, real) === path.relative(host.root, file);
    if (!byTarget.has(real) || isDirect()) byTarget.set(real, file);
  }
  return [...byTarget.values()].sort();
}

/** A file that is named outright is taken even if `skipped` matches it, or Git ignores it. */
export function findFiles(host: Host, paths: string[], skipped?: string[]): string[] {
  const files = paths.flatMap((given) => {
    const found = expand(host, given, skipped);
    const code = host.closedFolders.get(host.resolve(given));
    if (code) throw new UsageError(`"${given}" cannot be opened (${code}). Check its permissions.`);
    if (found.length === 0) {
      throw new UsageError(`"${given}" holds no JavaScript or TypeScript source. Check the path.`);
    }
    if (!skipped || !host.isFolder(host.resolve(given))) return found;
    const ignores = gitIgnoresOf(host, host.resolve(given));
    const kept = found.filter((file) => !ignores.outermostIgnored(file));
    // They may be compiled from another language, and then are all that there is to check.
    return kept.length > 0 ? kept : found;
  });
  return distinctFiles(host, files);
}

function everySourceIn(host: Host, folder: string): string[] {
  return host.fromLayout(['sources in', folder], () =>
    distinctFiles(host, expand(host, folder, [...NOT_SOURCES, ...TESTS])),
  );
}

/** Drops the files that are part of a build of the folder's sources. */
export function withoutCopies(host: Host, folder: string, files: readonly string[]): string[] {
  const ignores = gitIgnoresOf(host, folder);
  const copies = new Set(findCopies(host, everySourceIn(host, folder), ignores));
  return files.filter(
    (file) => copies.size === 0 || !copies.has(ignores.outermostIgnored(file) ?? ''),
  );
}

/** Drops the files of a package that lie in a build of the `checked` sources, ignored or not. */
export function withoutBuildsOf(
  host: Host,
  folder: string,
  checked: readonly string[],
  files: readonly string[],
): string[] {
  const isCopy = copyTest(host, folder, checked, () => everySourceIn(host, folder));
  return files.filter((file) => !isCopy(file));
}

/** Where to look for what the checked paths lack. */
export function sourcesIn(host: Host, folder: string): string[] {
  return withoutCopies(host, folder, everySourceIn(host, folder));
}

/** Each of `ignore` is a file, a folder or a pattern. A path counts as written, whatever is in it. */
export function ignoredBy(host: Host, ignore: string[] = []): (file: string) => boolean {
  if (ignore.length === 0) return () => false;
  const patterns = ignore.map((pattern) => pattern.replaceAll('\\', '/').replace(/(?<=.)\/+$/, ''));
  const named = patterns.map((given) => host.resolve(given)).filter((file) => host.exists(file));
  const targets = named.map((file) => host.realPath(file));
  const matched = host.glob(
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { cwd: host.root, ignore: ['**/node_modules/**'] },
  );
  const matchedTargets = new Set(matched.map((file) => host.realPath(file)));
  return (file) => {
    const real = host.realPath(file);
    return (
      matchedTargets.has(real) ||
      named.some((one) => isInside(one, file)) ||
      targets.some((one) => isInside(one, real))
    );
  };
}

export function findSources(
  host: Host,
  paths: string[],
  ignore: string[] = [],
  alsoSkipped: string[] = [],
): Sources {
  return host.fromLayout(['sources', paths, ignore, alsoSkipped], () => {
    const isIgnored = ignoredBy(host, ignore);
    const given = paths.length > 0 ? paths : ['.'];
    const files = findFiles(host, given, [...NOT_SOURCES, ...alsoSkipped]);
    const folders = given.map((one) => host.resolve(one));
    const isWanted = (closed: string): boolean =>
      !isIgnored(closed) &&
      folders.some(
        (one) => isInside(one, closed) && !gitIgnoresOf(host, one).outermostIgnored(closed, '/'),
      );
    return {
      files: files.filter((file) => !isIgnored(file)),
      isIgnored,
      closed: [...host.closedFolders].flatMap(([folder, code]) =>
        isWanted(folder)
          ? { folder, error: new Error(`the folder cannot be opened (${code})`) }
          : [],
      ),
    };
  });
}

export function minifiedIn(host: Host, folder: string): readonly string[] {
  const found = host.glob(['**/*.min.js'], { cwd: folder, ignore: [INSTALLED], skipsBuilt: true });
  return withoutCopies(host, folder, found);
}

/** The sources that a bundler takes for patterns. One that starts with `/` starts at `root`. */
export function filesMatching(
  host: Host,
  folder: string,
  patterns: string[],
  root: string,
  test?: RegExp,
): string[] {
  const fromRoot = `${relativePath(folder, root) || '.'}/`;
  const rooted = patterns.map((pattern) => pattern.replace(/(?<=^!?)\//, () => fromRoot));
  const passesTest = (file: string): boolean => {
    const request = `./${relativePath(folder, file)}`;
    return [request, request.replace(/\.\w+$/, '')].some((form) => test!.test(form));
  };
  return host
    .glob(rooted, { cwd: folder, ignore: [INSTALLED, ...TESTS], skipsBuilt: true })
    .filter((file) => isSource(file) && (!test || passesTest(file)));
}
