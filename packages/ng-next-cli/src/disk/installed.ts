import fs from 'node:fs';
import path from 'node:path';

/** A folder such as `node_modules/.cache` is no package. */
const IN_PACKAGE = /[\\/](node_modules|bower_components|jspm_packages)[\\/][^.]/i;

export function namesPackageFolder(file: string): boolean {
  return IN_PACKAGE.test(file);
}

/** Takes a real path. Bower installs into any folder, and leaves a `.bower.json` in each package. */
export function liesInPackage(file: string): boolean {
  if (namesPackageFolder(file)) return true;
  for (let folder = path.dirname(file); folder !== path.dirname(folder);) {
    if (fs.existsSync(path.join(folder, '.bower.json'))) return true;
    folder = path.dirname(folder);
  }
  return false;
}
