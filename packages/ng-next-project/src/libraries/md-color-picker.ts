import type { Library } from './library.js';

export const mdColorPicker: Library = {
  modules: ['mdColorPicker', 'md-color-picker', 'mdPickers'],
  services: ['$md*', 'mdColorPicker*', 'mdp*'],
  directives: ['mdColor*', 'mdp*'],
  filters: [],
};
