export type { Faults } from './find-faults.js';
export { Project } from './project.js';
export type { Model, ModelOptions } from './project-model.js';
export { type Code, MESSAGES } from './messages/explain.js';
export { unreadable } from './messages/findings.js';
export { stripSource } from './refactors/strip/strip-source.js';
export { analyzeSource } from './summary/analyze-source.js';
export type { Finding, Place } from './support/finding.js';
