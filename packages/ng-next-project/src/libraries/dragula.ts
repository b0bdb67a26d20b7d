import type { Library } from './library.js';

export const dragula: Library = {
  modules: ['dragula', 'angularjs-dragula', 'dragularModule', 'dragular'],
  services: ['dragula*'],
  directives: ['dragula*'],
  filters: [],
};
