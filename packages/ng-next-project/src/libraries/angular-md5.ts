import type { Library } from './library.js';

export const angularMd5: Library = {
  modules: ['angular-md5'],
  services: ['md5'],
  directives: [],
  filters: ['md5', 'gravatar'],
};
