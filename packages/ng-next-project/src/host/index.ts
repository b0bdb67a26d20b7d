export { decodeText, utf16OrderOf } from './decode.js';
export { displayPath, findSources, isInside, isSource, readOrEmpty, statOf } from './files.js';
export { createLineReader } from './lines.js';
export { UsageError } from './usage-error.js';
