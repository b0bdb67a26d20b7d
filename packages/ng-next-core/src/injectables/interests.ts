import type { Interests } from '../source/candidates.js';
import { mayShow, type SourceFile } from '../source/source.js';
import { PATTERN_METHODS } from './patterns.js';

/** Functions that take something injectable, and that no row of the patterns describes. */
export const OTHER_CALLS = ['module', '$controller'];
const CALLS: ReadonlySet<string> = new Set([...PATTERN_METHODS, ...OTHER_CALLS, 'defineProperty']);

/** An object that no call is given is looked at only if it has one of these. */
export const INTERESTING_KEYS: ReadonlySet<string> = new Set([
  'controller',
  'resolve',
  'bindings',
  'views',
  'onEnter',
  'onExit',
  'templateProvider',
  'controllerProvider',
  '$canActivate',
  '$get',
  '$inject',
]);

const MODULE_ALIAS =
  /module(?:(?:\s+as|\s*:)\s*([\w$]+)|\b(?!\s*[(.])(?<=([\w$]+)\s*=\s*[^\s=]{1,40}\.module))/g;

/** What the walk should collect, with the local names of `import { module as x }` and of `x = angular.module`. */
export function interestsOf(file: SourceFile): Interests {
  const aliases = file.code.includes('module') ? file.code.matchAll(MODULE_ALIAS) : [];
  const names = [...aliases].map((match) => match[1] ?? match[2]);
  const calls = names.length > 0 ? new Set([...CALLS, ...names]) : CALLS;
  const comments = mayShow(file, (code) => code.includes('@ng'));
  const providers = mayShow(file, (code) => code.includes('Provider'));
  return { calls, keys: INTERESTING_KEYS, comments, providers };
}
