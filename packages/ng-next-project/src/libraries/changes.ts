import { ANGULAR, ANGULAR_COOKIES, ANGULAR_TOUCH } from './angularjs.js';
import { JQUERY } from './jquery.js';
import { UI_ROUTER } from './ui-router.js';
import type { Change, Versioned } from './versioned.js';

/** Each breaking change that we know, with its library. */
export const CHANGES: ReadonlyMap<Change, Versioned> = new Map(
  [ANGULAR, ANGULAR_COOKIES, ANGULAR_TOUCH, UI_ROUTER, JQUERY].flatMap((library) =>
    library.changes.map((change) => [change, library] as const),
  ),
);
