export { Builds, type Compilation } from './builds.js';
export { buildScriptsOf } from './config/build-scripts.js';
export { packageOf } from './packages.js';
