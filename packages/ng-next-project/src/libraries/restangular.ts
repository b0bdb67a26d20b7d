import type { Library } from './library.js';

export const restangular: Library = {
  modules: ['restangular'],
  services: ['Restangular'],
  directives: [],
  filters: [],
};
