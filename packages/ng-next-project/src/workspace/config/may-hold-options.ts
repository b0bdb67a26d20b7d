import path from 'node:path';
import type { Packages } from '../packages.js';
import type { ConfigFiles } from './config-file.js';
import { MENTIONS_OURS } from './own-builds.js';

/** Whether compiled code could differ for want of this config. Its text is all we have to go by. */
export function mayHoldOptions(file: string, files: ConfigFiles, packages: Packages): boolean {
  const name = path.basename(file);
  const text = files.textOf(file);
  if (/^[jt]sconfig|bower/.test(name)) return false;
  if (name === 'package.json') return MENTIONS_OURS.test(text) && text.includes('"babel"');
  if (MENTIONS_OURS.test(text)) return true;
  // A Babel config may be cut short or closed to us, or take our preset from another file.
  const dependencies = packages.above(path.dirname(file)).flatMap((owner) => owner.dependencies);
  return name.includes('babel') && (text.trim() === '' || MENTIONS_OURS.test(dependencies.join()));
}
