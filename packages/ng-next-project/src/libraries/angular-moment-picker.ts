import type { Library } from './library.js';

export const angularMomentPicker: Library = {
  modules: ['moment-picker', 'angular-moment-picker'],
  services: ['momentPicker'],
  directives: ['momentPicker'],
  filters: [],
};
