import type { Library } from './library.js';

export const angularMaterialDataTable: Library = {
  modules: ['md.data.table', 'angular-material-data-table'],
  services: ['$md*'],
  directives: ['md*'],
  filters: [],
};
