import type { Library } from './library.js';

export const uiSortable: Library = {
  modules: ['ui.sortable'],
  services: ['uiSortable*'],
  directives: ['uiSortable'],
  filters: [],
};
