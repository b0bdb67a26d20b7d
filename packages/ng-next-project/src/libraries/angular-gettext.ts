import type { Library } from './library.js';

export const angularGettext: Library = {
  modules: ['gettext', 'angular-gettext'],
  services: ['gettext*'],
  directives: ['translate*'],
  filters: ['translate'],
};
