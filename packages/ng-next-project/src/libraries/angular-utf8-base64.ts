import type { Library } from './library.js';

export const angularUtf8Base64: Library = {
  modules: ['utf8-base64', 'angular-utf8-base64'],
  services: ['base64'],
  directives: [],
  filters: [],
};
