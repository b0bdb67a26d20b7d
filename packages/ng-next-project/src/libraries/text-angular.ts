import type { Library } from './library.js';

export const textAngular: Library = {
  modules: ['textAngular'],
  services: ['ta*', 'textAngular*', '$sanitize'],
  directives: ['textAngular*', 'ta*'],
  filters: [],
};
