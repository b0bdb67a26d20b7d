import type { Library } from './library.js';

export const angulartics: Library = {
  modules: ['angulartics', 'angulartics.*', 'angulartics-*'],
  services: ['$analytics'],
  directives: ['analytics*'],
  filters: [],
};
