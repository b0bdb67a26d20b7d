import type { Library } from './library.js';

export const dirPagination: Library = {
  modules: ['angularUtils.directives.dirPagination'],
  services: ['pagination*'],
  directives: ['dirPagina*'],
  filters: ['itemsPerPage'],
};
