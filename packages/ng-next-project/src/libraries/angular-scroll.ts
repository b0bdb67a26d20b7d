import type { Library } from './library.js';

export const angularScroll: Library = {
  modules: ['duScroll', 'angular-scroll'],
  services: [
    'duScroll*',
    'polyfill',
    'requestAnimation',
    'cancelAnimation',
    'spyAPI',
    'scrollContainerAPI',
  ],
  directives: ['du*'],
  filters: [],
};
