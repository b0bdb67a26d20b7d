import type { Library } from './library.js';

export const uiValidate: Library = {
  modules: ['ui.validate', 'angular-ui-validate'],
  services: [],
  directives: ['uiValidate*'],
  filters: [],
};
