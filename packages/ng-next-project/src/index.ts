export { findFaults, type Faults, type SearchOptions } from './find-faults.js';
export { type Code, MESSAGES } from './messages/explain.js';
export { unreadable } from './messages/findings.js';
export { stripSource } from './refactors/strip/strip-source.js';
export { analyzeSource } from './summary/analyze-source.js';
export type { Finding, Place } from './support/finding.js';
