import type { Library } from './library.js';

export const oclazyload: Library = {
  modules: ['oc.lazyLoad', 'oclazyload'],
  services: ['$ocLazyLoad'],
  directives: ['ocLazyLoad'],
  filters: [],
};
