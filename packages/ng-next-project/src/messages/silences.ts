import { type Entry, warning } from 'ng-next-core';

/** Reported by `ng-next check` about `ng-next-ignore` comments. */
export const SILENCE_DIAGNOSTICS = {
  'ignore-without-code': warning(
    'This ng-next-ignore comment names no code, so it silences nothing.',
    'Add the code of the finding, as in "ng-next-ignore unknown-token".',
  ),
  'ignore-unknown-code': warning(
    'This ng-next-ignore comment names "{name}", which is not the code of a finding.',
    'The nearest code is "{nearest}". A reason goes after " -- ".',
  ),
} satisfies Record<string, Entry>;
