import type { Library } from './library.js';

export const permission: Library = {
  modules: ['permission', 'permission.ui', 'permission.ng', 'angular-permission'],
  services: ['$permission', 'Perm*', 'Role*'],
  directives: ['permission*'],
  filters: [],
};
