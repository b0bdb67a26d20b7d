import type { Library } from './library.js';

export const bootstrapSwitch: Library = {
  modules: ['frapontillo.bootstrap-switch'],
  services: [],
  directives: ['bsSwitch'],
  filters: [],
};
