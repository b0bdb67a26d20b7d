import type { Library } from './library.js';

export const ionic: Library = {
  modules: ['ionic'],
  services: ['$ionic*', '$state*', '$url*', '$view', '$sanitize'],
};
