import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from '../../scripts/shared.js';
import { runInProcess } from './cli-in-process.js';

export const CLI = path.join(ROOT, 'packages/ng-next-cli/bin/ng-next.js');

/**
 * Starts a real process, for the tests where that is the point. `preload` is code that runs first,
 * and `input` is what the user types.
 */
export function ngNextWith({ preload, input, env }, cwd, ...args) {
  const first = preload ? ['--import', `data:text/javascript,${encodeURIComponent(preload)}`] : [];
  return spawnSync(process.execPath, [...first, CLI, ...args], {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

/** Gives `{ stdout, stderr, status }`, without the cost of a process. */
export function ngNext(cwd, ...args) {
  return runInProcess([process.execPath, CLI, ...args], { cwd, env: { ...process.env } });
}

/** The JSON of `ng-next check`, with the exit code as `status`. */
export function checkJson(cwd, ...args) {
  const { stdout, stderr, status } = ngNext(cwd, 'check', '--format=json', ...args);
  if (!stdout) throw new Error(stderr);
  return { ...JSON.parse(stdout), status };
}

export const placesOf = ({ diagnostics }) => diagnostics.map(({ file, line }) => `${file}:${line}`);
