import type { Library } from './library.js';

export const angularFilter: Library = {
  modules: ['angular.filter', 'angular-filter'],
  services: ['filterWatcher'],
  directives: [],
};
