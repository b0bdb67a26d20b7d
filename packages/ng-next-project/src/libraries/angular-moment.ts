import type { Library } from './library.js';

export const angularMoment: Library = {
  modules: ['angularMoment', 'angular-moment'],
  services: ['moment', 'am*', 'angularMomentConfig'],
  directives: ['am*'],
  filters: ['am*'],
};
