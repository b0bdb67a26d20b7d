import { error } from '../entry.js';

export const FILE_MESSAGES = {
  'script-beyond-limits': error(
    'This file is not read, because it {excess}.',
    'Split it. If it is generated or a library, leave it out.',
  ),
  'internal-fault': error(
    'ng-next failed on this file, through a fault of its own: {reason}',
    'Please report this with the file, and leave the file out until it is mended.',
  ),
};
