import type { Change } from '../../libraries/versioned.js';
import type { Span } from '../../support/span.js';
import type { Value } from '../value.js';

/** Code that relies on something which a version of a library broke. */
export interface OldUse {
  change: Change;
  name: string;
  span: Span;
  /** The function that its object comes from, where the file alone cannot tell what that is. */
  maker?: Value;
}

export interface OldApis {
  /** Without those behind a test for the feature. A library has none. */
  uses: OldUse[];
  /** The changes that it undoes for the whole app. */
  restored: Change[];
  /** The members that it gives to a library, as a polyfill does. */
  defined: string[];
  /** The members that it gives to single objects of a library. */
  patched: string[];
}

export function noOldApis(): OldApis {
  return { uses: [], restored: [], defined: [], patched: [] };
}
