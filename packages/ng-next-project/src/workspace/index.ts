export type { Builds, Compilation } from './builds.js';
export { Workspace } from './workspace.js';
export { mayHoldOptions } from './config/may-hold-options.js';
