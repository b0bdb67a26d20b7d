// Times `ng-next check` on one small file against a Node that does nothing, as whole processes.
// Usage: npm run bench -- start-time
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { folderOf } from '../scripts/build/packages.js';
import { temporaryFolder } from '../scripts/shared.js';
import { race } from './measure.js';

const ROUNDS = 31;
const CHECK = [folderOf('ng-next-cli', 'bin/ng-next.js'), 'check', 'app.js'];
const CODE_CACHE = folderOf('ng-next-cli', 'node_modules/.cache');
const APP = "angular.module('app', []).run(function ($log) { 'ngInject'; $log.info('hi'); });\n";

export default async function compareStarts() {
  const cwd = temporaryFolder();
  fs.writeFileSync(path.join(cwd, 'package.json'), '{}');
  fs.writeFileSync(path.join(cwd, 'app.js'), APP);
  const time = (...args) => {
    const start = performance.now();
    execFileSync(process.execPath, args, { cwd });
    return performance.now() - start;
  };
  const contenders = {
    'node -e 0': () => time('-e', '0'),
    'check, the first time after an install': () => {
      fs.rmSync(CODE_CACHE, { recursive: true, force: true });
      return time(...CHECK);
    },
    check: () => time(...CHECK),
  };
  console.table(await race(contenders, ROUNDS));
}
