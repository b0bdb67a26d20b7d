import type { Library } from './library.js';

export const angularBase64: Library = {
  modules: ['base64'],
  services: ['$base64'],
  directives: [],
  filters: [],
};
