import fs from 'node:fs';
import path from 'node:path';

/** Follows links, also where the last parts of the path, or of a link's target, do not exist yet. */
export function realPathOf(given: string): string {
  const file = path.resolve(given);
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    const parent = path.dirname(file);
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || parent === file) return file;
    const folder = realPathOf(parent);
    const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink
      ? realPathOf(path.resolve(folder, fs.readlinkSync(file)))
      : path.join(folder, path.basename(file));
  }
}
