import type { Library } from './library.js';

export const angularUiTree: Library = {
  modules: ['ui.tree', 'angular-ui-tree'],
  services: ['treeConfig', 'UiTree*'],
  directives: ['uiTree*'],
  filters: [],
  fillsScopes: true,
};
