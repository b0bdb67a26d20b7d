import type { Library } from './library.js';

export const angularSweetalert: Library = {
  modules: ['oitozero.ngSweetAlert', 'angular-sweetalert'],
  services: ['SweetAlert'],
  directives: [],
  filters: [],
};
