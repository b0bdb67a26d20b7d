import type { Library } from './library.js';

export const angularMaterialIcons: Library = {
  modules: ['ngMdIcons', 'angular-material-icons'],
  services: ['ngMdIconService'],
  directives: ['ngMdIcon'],
  filters: [],
};
