import type { Library } from './library.js';

export const angularGridster: Library = {
  modules: ['gridster', 'angular-gridster'],
  services: ['gridster*', 'Gridster*'],
  directives: ['gridster*'],
  filters: [],
};
