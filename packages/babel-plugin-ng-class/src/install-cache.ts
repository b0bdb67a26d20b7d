// Babel's hosts key their caches by a file's text and the config, which an upgrade leaves as they are.
import fs from 'node:fs';
import path from 'node:path';
import { fingerprintOf } from 'ng-next-core';

const LOCK_FILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock'];

let fingerprint: string | undefined;

export const installKey = (): string => (fingerprint ??= fingerprintOf(__dirname));

function lockFilesAbove(folder: string): string[] {
  const found = LOCK_FILES.map((name) => path.join(folder, name)).filter(fs.existsSync);
  const parent = path.dirname(folder);
  return found.length > 0 || parent === folder ? found : lockFilesAbove(parent);
}

/**
 * For babel-loader, which watches these files. webpack's own cache judges a file of a package by
 * that package's version, which an install from git keeps, so the lock file has to tell.
 */
export function dependOnInstall(api: { addExternalDependency(file: string): void }): void {
  for (const file of [__filename, ...lockFilesAbove(__dirname)]) api.addExternalDependency(file);
}
