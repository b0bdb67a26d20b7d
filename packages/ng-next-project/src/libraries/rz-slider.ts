import type { Library } from './library.js';

export const rzSlider: Library = {
  modules: ['rzModule', 'rzSlider'],
  services: ['Rz*', 'rz*'],
  directives: ['rzslider'],
  filters: [],
};
