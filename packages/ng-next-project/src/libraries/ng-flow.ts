import type { Library } from './library.js';

export const ngFlow: Library = {
  modules: ['flow', '@flowjs/ng-flow'],
  services: ['flowFactory'],
  directives: ['flow*'],
  filters: [],
};
