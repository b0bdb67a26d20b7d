import type { Library } from './library.js';

export const angularFileUpload: Library = {
  modules: ['angularFileUpload'],
  services: ['File*', '$upload', '$fileUploader', 'fileUploaderOptions', 'Pipeline'],
  directives: ['nv*', 'ngFile*'],
  filters: [],
};
