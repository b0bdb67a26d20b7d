import type { Library } from './library.js';

export const ngFileUpload: Library = {
  modules: ['ngFileUpload', 'ng-file-upload'],
  services: ['Upload*'],
  directives: ['ngf*'],
  filters: ['ngfDataUrl'],
};
