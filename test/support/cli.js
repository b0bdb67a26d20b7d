import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './compile.js';

export const CLI = path.join(ROOT, 'packages/ng-next-cli/bin/ng-next.js');

export function ngNext(cwd, ...args) {
  return spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}
