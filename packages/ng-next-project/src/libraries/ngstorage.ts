import type { Library } from './library.js';

export const ngstorage: Library = {
  modules: ['ngStorage', 'ngstorage'],
  services: ['$localStorage', '$sessionStorage'],
  directives: [],
  filters: [],
};
