import type { Library } from './library.js';

export const angularSpinner: Library = {
  modules: ['angularSpinner', 'angular-spinner'],
  services: ['usSpinner*', 'SpinJSSpinner'],
  directives: ['usSpinner'],
  filters: [],
};
