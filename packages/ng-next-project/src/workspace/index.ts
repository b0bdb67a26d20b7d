export type { Builds, Compilation } from './builds.js';
export { Workspace } from './workspace.js';
