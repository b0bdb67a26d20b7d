import path from 'node:path';
import { addTo } from 'ng-next-core';
import { isInside, relativePath } from './files.js';
import type { GitIgnores } from './git-ignores.js';
import type { Host } from './host.js';

const CREATION = /\bmodule\(\s*["']([^"']+)["']\s*,/g;

export function modulesCreatedIn(file: string, host: Host): string[] {
  return [...host.readOrEmpty(file).matchAll(CREATION)].map((match) => match[1]);
}

/**
 * The ignored files and folders that hold a build of the app itself, which shows in that they create
 * its modules again. A stale one would still have a name that the sources have lost. What else Git
 * ignores, such as a generated file of constants, may be part of the app.
 */
export function findCopies(host: Host, files: readonly string[], ignores: GitIgnores): string[] {
  const byIgnoredPath = new Map<string, string[]>();
  for (const file of files) addTo(byIgnoredPath, ignores.outermostIgnored(file) ?? '', file);
  const own = byIgnoredPath.get('') ?? [];
  byIgnoredPath.delete('');
  if (byIgnoredPath.size === 0) return [];

  const created = new Set(own.flatMap((file) => host.derive(file, modulesCreatedIn)));
  const stemOf = (file: string): string => file.slice(0, -path.extname(file).length);
  const stems = new Set(own.map(stemOf));
  const isCopy = (file: string): boolean =>
    stems.has(stemOf(file)) || host.derive(file, modulesCreatedIn).some((one) => created.has(one));
  return [...byIgnoredPath].flatMap(([ignored, inside]) => (inside.some(isCopy) ? ignored : []));
}

/**
 * Tells the files in a folder such as `compiled`, which stands in the package's root beside the
 * checked sources and creates their modules again. `others` lists the package's scripts.
 */
export function copyTest(
  host: Host,
  root: string,
  checked: readonly string[],
  others: () => readonly string[],
): (file: string) => boolean {
  const verdicts = new Map<string, boolean>();
  let created: Set<string> | undefined;
  const isCopy = (folder: string): boolean => {
    if (checked.some((file) => isInside(folder, file))) return false;
    created ??= new Set(checked.flatMap((file) => host.derive(file, modulesCreatedIn)));
    return others().some(
      (file) =>
        isInside(folder, file) &&
        host.derive(file, modulesCreatedIn).some((one) => created!.has(one)),
    );
  };
  return (file) => {
    const [top, ...rest] = relativePath(root, file).split('/');
    if (rest.length === 0 || top === '..') return false;
    if (!verdicts.has(top)) verdicts.set(top, isCopy(path.join(root, top)));
    return verdicts.get(top)!;
  };
}
