import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isInside } from './paths.js';

/**
 * A cache key for this install of ng-next. Its version will not do, as an install from git keeps
 * that. `folder` holds the code of the package that asks.
 */
export function fingerprintOf(folder: string): string {
  const hash = createHash('sha256');
  // As it is shipped, the core lies in one folder with that package.
  const core = path.dirname(__dirname);
  for (const each of isInside(core, folder) ? [core] : [core, folder]) {
    const names = fs.readdirSync(each, { recursive: true, encoding: 'utf8' });
    for (const name of names.filter((one) => one.endsWith('.js')).sort())
      hash.update(fs.readFileSync(path.join(each, name)));
  }
  return hash.digest('hex').slice(0, 16);
}
