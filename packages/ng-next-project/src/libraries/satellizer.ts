import type { Library } from './library.js';

export const satellizer: Library = {
  modules: ['satellizer'],
  services: ['$auth', 'Satellizer*'],
  directives: [],
  filters: [],
};
