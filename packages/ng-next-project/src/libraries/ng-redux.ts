import type { Library } from './library.js';

export const ngRedux: Library = {
  modules: ['ngRedux', 'ng-redux'],
  services: ['$ngRedux'],
  directives: [],
  filters: [],
};
