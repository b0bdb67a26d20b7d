import type { Library } from './library.js';

export const angularLocalStorage: Library = {
  modules: ['LocalStorageModule', 'angular-local-storage'],
  services: ['localStorageService'],
  directives: [],
  filters: [],
};
