// Turns the paths and patterns of a command or a bundler into source files.
import path from 'node:path';
import {
  EXTENSIONS,
  INSTALLED,
  isInside,
  isInstalled,
  isSource,
  relativePath,
  TESTS,
} from './files.js';
import type { Host } from './host.js';
import { UsageError } from './usage-error.js';

const SOURCES = `**/*{${EXTENSIONS.join()}}`;
const NOT_SOURCES = [INSTALLED, '**/*.min.js'];

export interface Sources {
  files: string[];
  /** The user excluded the file, by this path or by another that leads to it. */
  isIgnored(file: string): boolean;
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

/** A file that is named outright is taken even if `skipped` matches it. */
export function findFiles(host: Host, paths: string[], skipped?: string[]): string[] {
  const files = paths.flatMap((given) => {
    const found = expand(host, given, skipped);
    if (found.length === 0) {
      throw new UsageError(`"${given}" holds no JavaScript or TypeScript source. Check the path.`);
    }
    return found;
  });
  return distinctFiles(host, files);
}

export function sourcesIn(host: Host, folder: string): string[] {
  return distinctFiles(host, expand(host, folder, [...NOT_SOURCES, ...TESTS]));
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
  const isIgnored = ignoredBy(host, ignore);
  const files = findFiles(host, paths.length > 0 ? paths : ['.'], [...NOT_SOURCES, ...alsoSkipped]);
  return { files: files.filter((file) => !isIgnored(file)), isIgnored };
}

export function minifiedIn(host: Host, folder: string): readonly string[] {
  return host.glob(['**/*.min.js'], { cwd: folder, ignore: [INSTALLED], skipsBuilt: true });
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
