import { fail } from '../core/fail.js';
import { page } from '../core/global.js';

export interface AngularZone {
  /** Runs `task` inside the zone, and digests after it and after the tasks it schedules. */
  run<Result>(task: () => Result): Result;
  /** Runs `task` outside the zone: the tasks it schedules start no digest. */
  runOutsideAngular<Result>(task: () => Result): Result;
}

function sharedZone(): AngularZone {
  const missing = (): never => fail('no-zone', 'NgZone needs ng-next/zone. Import it.');
  return (page().$$ngNextZone ||= { run: missing, runOutsideAngular: missing });
}

/** `ng-next/zone` fills this in. */
export const NgZone: AngularZone = /* @__PURE__ */ sharedZone();
