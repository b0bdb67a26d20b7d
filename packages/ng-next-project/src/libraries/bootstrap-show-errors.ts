import type { Library } from './library.js';

export const bootstrapShowErrors: Library = {
  modules: ['ui.bootstrap.showErrors'],
  services: ['showErrorsConfig'],
  directives: ['showErrors'],
  filters: [],
};
