import { fail } from './core/fail.js';

/** The compiler erases every decorator, so one that runs was never compiled. */
export function uncompiled(): never {
  return fail(
    'not-compiled',
    'A decorator reached the browser. Build this file with babel-preset-ng-next, before any ' +
      'other compiler, and list a file that re-exports decorators in "importSources".',
  );
}
