import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { fingerprintOf } from 'ng-next-core';

let fingerprint: string | undefined;

/** Stands for all that a file's output depends on besides the file. */
export function cacheKeyOf(options: object): string {
  const described = inspect(options, { depth: null, maxArrayLength: null, sorted: true });
  const hash = createHash('sha256').update((fingerprint ??= fingerprintOf(__dirname)));
  return `ng-next-${hash.update(described).digest('hex').slice(0, 8)}`;
}
