import type { Library } from './library.js';

export const ngclipboard: Library = {
  modules: ['ngclipboard'],
  services: [],
  directives: ['ngclipboard*'],
  filters: [],
};
