import type { Library } from './library.js';

export const vsRepeat: Library = {
  modules: ['vs-repeat', 'angular-vs-repeat'],
  services: [],
  directives: ['vsRepeat'],
  filters: [],
};
