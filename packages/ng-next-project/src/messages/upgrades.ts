import { type Entry, error, warning } from 'ng-next-core';

/** What each version changed, and what to write in its place, stands with its library. */
export const UPGRADE_DIAGNOSTICS = {
  'removed-api': error(
    'This no longer works: {library} {version} {what}.',
    '{fix} If a script out of sight brings it back, list "{name}" with --allow.',
  ),
  'changed-api': warning(
    'This no longer does what it did: {library} {version} {what}.',
    '{fix} If a script out of sight brings the old way back, list "{name}" with --allow.',
  ),
  'review-on-upgrade': warning(
    'Look at this before you upgrade: {library} {version} {what}.',
    '{fix} The warning goes once that version is installed.',
  ),
} satisfies Record<string, Entry>;
