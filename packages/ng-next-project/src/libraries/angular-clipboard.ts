import type { Library } from './library.js';

export const angularClipboard: Library = {
  modules: ['angular-clipboard'],
  services: ['clipboard'],
  directives: ['clipboard'],
  filters: [],
};
