import type { Library } from './library.js';

export const infiniteScroll: Library = {
  modules: ['infinite-scroll'],
  services: ['THROTTLE_MILLISECONDS'],
  directives: ['infiniteScroll*'],
  filters: [],
};
