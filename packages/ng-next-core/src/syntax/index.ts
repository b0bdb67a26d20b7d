// The entry `ng-next-core/syntax`: helpers that read a tree and know nothing of AngularJS.
export * from './classes.js';
export * from './decorators.js';
export * from './descend.js';
export * from './imports.js';
export * from './instances.js';
export * from './lineage.js';
export * from './marker-comments.js';
export * from './nodes.js';
export * from './reads.js';
export * from './site.js';
export * from './statements.js';
export * from './types.js';
export type { Export } from './exports.js';
export { type Binding, Scopes } from './scopes.js';
export { memberValue, type Property, type Values } from './values.js';
