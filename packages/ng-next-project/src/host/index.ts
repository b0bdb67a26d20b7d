export { OUTPUT_MARK } from 'ng-next-core';
export { decodeText, utf16OrderOf } from 'ng-next-core';
export { statOf } from './disk.js';
export { isInside, isInstalled, isSource, relativePath } from './files.js';
export { findSources, ignoredBy } from './find.js';
export { type Change, Host } from './host.js';
export { createLineReader, splitLines } from './lines.js';
export { UsageError } from './usage-error.js';
