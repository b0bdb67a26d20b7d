import type { Library } from './library.js';

export const angularLoadingBar: Library = {
  modules: ['angular-loading-bar', 'chieffancypants.loadingBar', 'cfp.loadingBar*'],
  services: ['cfpLoadingBar'],
  directives: [],
  filters: [],
};
