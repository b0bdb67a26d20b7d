import path from 'node:path';

/** `ng-next compile` leaves a file of this name in the folder that it writes. */
export const OUTPUT_MARK = '.ng-next-output';

const MANIFEST = /^(package|bower|\.bower)\.json$/;
const COVERAGE_REPORT = /^(lcov(\.info|-report)|coverage-\w+\.json|clover\.xml|prettify\.js)$/;

/**
 * Whether a tool wrote the folder. The name alone does not tell, since an app may have a feature
 * called "coverage" or "dist". `list` gives the names in a folder.
 */
export function isBuiltFolder(folder: string, list: (folder: string) => string[]): boolean {
  const names = list(folder);
  if (names.includes(OUTPUT_MARK)) return true;
  const name = path.basename(folder);
  if (name !== 'dist' && name !== 'coverage') return false;
  const siblings = list(path.dirname(folder));
  if (siblings.some((sibling) => MANIFEST.test(sibling) || sibling === 'src')) return true;
  if (name === 'dist') return !isAmongSources(folder, list);
  // Karma writes one report for each browser.
  const inner = names.flatMap((entry) => list(path.join(folder, entry)));
  return [...names, ...inner].some((entry) => COVERAGE_REPORT.test(entry));
}

/** It lies below the `src` of its package, and in no copy of a library. */
function isAmongSources(folder: string, list: (folder: string) => string[]): boolean {
  const parent = path.dirname(folder);
  const name = path.basename(parent);
  if (parent === folder || /^(vendors?|libs?|assets|static|public|webapp|resources)$/.test(name))
    return false;
  if (list(parent).some((entry) => MANIFEST.test(entry))) return false;
  return name === 'src' || isAmongSources(parent, list);
}
