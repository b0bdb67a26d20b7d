// What can be told of a file from its path.
import path from 'node:path';
import { isInside } from 'ng-next-core';

export { isInside };

export const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];

export const GIT_IGNORE = '.gitignore';
export const INSTALLED = '**/{node_modules,bower_components}/**';
/** Tests register mocks and pass locals of their own. */
export const TESTS = [
  '**/*.{spec,test}.*',
  '**/{test,tests,spec}/**/*{Spec,-spec,_spec,-test,_test}.*',
  '**/{__tests__,__mocks__}/**',
];

export function isSource(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file)) && !/\.d\.[cm]?ts$/.test(file);
}

export function isInstalled(file: string): boolean {
  return /[\\/](node_modules|bower_components)[\\/]/.test(file);
}

/** Without those that lie in another of them. */
export function outermost(folders: string[]): string[] {
  const all = [...new Set(folders)];
  return all.filter((folder) => !all.some((other) => other !== folder && isInside(other, folder)));
}

/** With forward slashes on every system. */
export function relativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}
