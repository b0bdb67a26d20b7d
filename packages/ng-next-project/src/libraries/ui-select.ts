import type { Library } from './library.js';

export const uiSelect: Library = {
  modules: ['ui.select', 'ui-select'],
  services: ['uiSelect*', 'uis*'],
  directives: ['uiSelect*', 'uis*'],
  filters: ['highlight'],
};
