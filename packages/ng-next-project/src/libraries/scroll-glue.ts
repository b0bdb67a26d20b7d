import type { Library } from './library.js';

export const scrollGlue: Library = {
  modules: ['luegg.directives', 'angularjs-scroll-glue'],
  services: [],
  directives: ['scrollGlue*'],
  filters: [],
};
