import type { Library } from './library.js';

export const tmhDynamicLocale: Library = {
  modules: ['tmh.dynamicLocale'],
  services: ['tmhDynamicLocale*'],
  directives: [],
  filters: [],
};
