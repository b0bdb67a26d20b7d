import type { Library } from './library.js';

export const angularJwt: Library = {
  modules: ['angular-jwt'],
  services: ['authManager', 'jwt*', 'urlUtils'],
  directives: [],
  filters: [],
};
