import type { Library } from './library.js';

export const xeditable: Library = {
  modules: ['xeditable'],
  services: ['editable*'],
  directives: ['editable*'],
  filters: [],
};
