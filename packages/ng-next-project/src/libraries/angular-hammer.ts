import type { Library } from './library.js';

export const angularHammer: Library = {
  modules: ['hmTouchEvents', 'angular-hammer'],
  services: ['hmTouchEvents'],
  directives: ['hm*'],
  filters: [],
};
