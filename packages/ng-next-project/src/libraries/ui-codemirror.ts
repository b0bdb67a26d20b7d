import type { Library } from './library.js';

export const uiCodemirror: Library = {
  modules: ['ui.codemirror'],
  services: ['uiCodemirror*'],
  directives: ['uiCodemirror'],
  filters: [],
};
