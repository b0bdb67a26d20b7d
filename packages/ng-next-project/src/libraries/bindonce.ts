import type { Library } from './library.js';

export const bindonce: Library = {
  modules: ['pasvaz.bindonce'],
  services: [],
  directives: ['bindonce', 'bo*'],
  filters: [],
};
