import type { Library } from './library.js';

export const angularStorage: Library = {
  modules: ['angular-storage'],
  services: ['store', 'InternalStore', 'cookieStorage', 'localStorage', 'sessionStorage'],
  directives: [],
  filters: [],
};
