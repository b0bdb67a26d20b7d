import type { Library } from './library.js';

export const angularToastr: Library = {
  modules: ['toastr', 'angular-toastr'],
  services: ['toastr*'],
  directives: ['toast', 'progressBar'],
  filters: [],
};
