import path from 'node:path';
import { isInside } from 'ng-next-project/host';
import { displayPath } from './display-path.js';
import picomatch from 'picomatch';

/** Globs and folders are relative to the current folder. A name such as `old (copy)` is both. */
export function matcherOf(globs: string[] = []): (file: string) => boolean {
  const absolute = globs.map((glob) => path.resolve(glob));
  const patterns = absolute.map(displayPath).flatMap((glob) => [glob || '.', `${glob}/**`]);
  const matches = picomatch(patterns, { dot: true });
  return (file) =>
    absolute.some((folder) => isInside(folder, file)) ||
    matches(displayPath(file)) ||
    // `**` does not match the `..` of a file outside the current folder.
    matches(displayPath(file).replace(/^(\.\.\/)+/, ''));
}
