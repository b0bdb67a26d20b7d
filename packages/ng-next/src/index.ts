export { type AngularZone, NgZone } from './async/ng-zone.js';
export { config } from './config.js';
export * from './decorators.js';
export * from './helpers.js';
export { bootstrap } from './register/bootstrap.js';
export { register } from './register/custom.js';
export type * from './types/options.js';
