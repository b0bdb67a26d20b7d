// Where a project starts, and whether it is worth reading at all.
import path from 'node:path';
import { CONFIG_NAME } from 'ng-next-core';
import { INSTALLED, isInside, isSource } from '../host/files.js';
import { type Change, Host } from '../host/host.js';

const IN_MANIFEST = /"(angular|ng-next)"\s*:/;
const IN_CODE =
  /\bangular\s*\.\s*(module|bootstrap)\s*\(|\b(from|require\s*\()\s*["'](angular|ng-next|ng-metadata\/core|angular-ts-decorators)["']|\sng-app\b/;
const MANIFESTS = ['package.json', 'bower.json'];
/** A huge folder with no manifest is not read to its end. Opening one of its scripts still tells. */
const MOST_SEARCHED = 3000;

/**
 * The nearest folder with a config, or else the editor's folder that holds the file. A file outside
 * them all takes its package.
 */
export function rootOf(file: string, folders: readonly string[]): string {
  const host = new Host(path.dirname(file));
  const [open] = folders.filter((one) => isInside(one, file)).sort((a, b) => b.length - a.length);
  const marks = open ? [CONFIG_NAME] : [CONFIG_NAME, ...MANIFESTS, '.git'];
  for (let folder = host.root; folder !== path.dirname(folder); folder = path.dirname(folder))
    if (folder === open || marks.some((name) => host.exists(path.join(folder, name))))
      return folder;
  return open ?? host.root;
}

export function showsAngular({ file, text }: Change): boolean {
  const name = path.basename(file);
  const content = (): string => text ?? new Host(path.dirname(file)).readOrEmpty(file);
  if (MANIFESTS.includes(name)) return IN_MANIFEST.test(content());
  return (
    name === CONFIG_NAME || ((isSource(file) || name.endsWith('.html')) && IN_CODE.test(content()))
  );
}

/** It searches text and parses nothing. */
export function hasAngular(root: string): boolean {
  const host = new Host(root);
  const shows = (file: string): boolean => host.isFile(file) && showsAngular({ file });
  if ([CONFIG_NAME, ...MANIFESTS].some((name) => shows(path.join(root, name)))) return true;
  const search = (pattern: string): readonly string[] =>
    host.glob([pattern], { cwd: root, ignore: [INSTALLED], skipsBuilt: true });
  return (
    search(`**/{${MANIFESTS.join()}}`).some(shows) ||
    search('**/*.{js,ts,html}').slice(0, MOST_SEARCHED).some(shows)
  );
}
