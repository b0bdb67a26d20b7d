// The global `ngNext` of the script-tag build.
export * from './index.js';
export * from './meteor.js';
