import type { Config } from '../config.js';
import type { AngularZone } from '../async/ng-zone.js';

interface SharedGlobals {
  $$ngNextConfig?: Config;
  $$ngNextZone?: AngularZone;
  $$ngNextMeteor?: object;
  NgZone?: AngularZone;
}

/** State hangs off the page, so the ES, CommonJS and script builds all see one copy. */
export function page(): SharedGlobals {
  return (typeof window === 'undefined' ? globalThis : window) as SharedGlobals;
}
