import type { Library } from './library.js';

export const uiGrid: Library = {
  modules: ['ui.grid', 'ui.grid.*'],
  services: ['uiGrid*', 'grid*', 'Grid*', 'i18n*', 'row*', 'Row*', 'ScrollEvent'],
  directives: ['uiGrid*'],
  filters: ['px'],
  fillsScopes: true,
};
