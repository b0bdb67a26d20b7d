import type { Library } from './library.js';

export const angularTranslate: Library = {
  modules: ['pascalprecht.translate', 'angular-translate'],
  services: ['$translate*', '$translation*', '$STORAGE_KEY'],
  directives: ['translate*'],
  filters: ['translate'],
};
