import type { Library } from './library.js';

export const smartTable: Library = {
  modules: ['smart-table'],
  services: ['stConfig'],
  directives: ['st*'],
  filters: [],
};
