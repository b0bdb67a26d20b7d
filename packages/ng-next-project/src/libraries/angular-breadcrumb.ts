import type { Library } from './library.js';

export const angularBreadcrumb: Library = {
  modules: ['ncy-angular-breadcrumb', 'angular-breadcrumb'],
  services: ['$breadcrumb'],
  directives: ['ncyBreadcrumb*'],
  filters: [],
};
