import type { Library } from './library.js';

export const uiSlimscroll: Library = {
  modules: ['ui.slimscroll'],
  services: [],
  directives: ['slimscroll'],
  filters: [],
};
