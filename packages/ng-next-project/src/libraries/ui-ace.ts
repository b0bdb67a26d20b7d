import type { Library } from './library.js';

export const uiAce: Library = {
  modules: ['ui.ace'],
  services: ['uiAce*'],
  directives: ['uiAce'],
  filters: [],
};
