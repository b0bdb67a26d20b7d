import type { Library } from './library.js';

export const formlyBootstrap: Library = {
  modules: ['formly', 'formlyBootstrap'],
  services: ['formly*'],
  directives: ['formly*'],
  filters: [],
  fillsScopes: true,
};
