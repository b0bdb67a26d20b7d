import type { Library } from './library.js';

export const angularFileSaver: Library = {
  modules: ['ngFileSaver', 'angular-file-saver'],
  services: ['FileSaver*', 'Blob', 'SaveAs'],
  directives: [],
  filters: [],
};
