// For babel-preset-ng-next and ng-next-cli, which are released together with this package.
export { type Analysis, analyze } from './analyze/analyze.js';
export * from './diagnostics/catalogue.js';
export * from './options/check.js';
export * from './options/options.js';
