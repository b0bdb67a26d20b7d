import type { Library } from './library.js';

export const vAccordion: Library = {
  modules: ['vAccordion', 'v-accordion'],
  services: ['accordionConfig'],
  directives: ['vAccordion', 'vPane*'],
  filters: [],
};
