import type { Library } from './library.js';

export const toaster: Library = {
  modules: ['toaster'],
  services: ['toaster*'],
  directives: ['toaster*', 'directiveTemplate'],
  filters: [],
};
