import type { Library } from './library.js';

export const uiMask: Library = {
  modules: ['ui.mask'],
  services: ['uiMask*'],
  directives: ['uiMask'],
  filters: [],
};
