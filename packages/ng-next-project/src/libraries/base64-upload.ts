import type { Library } from './library.js';

export const base64Upload: Library = {
  modules: ['naif.base64'],
  services: [],
  directives: ['baseSixtyFourInput'],
  filters: [],
};
