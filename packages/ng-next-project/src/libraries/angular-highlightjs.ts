import type { Library } from './library.js';

export const angularHighlightjs: Library = {
  modules: ['hljs', 'angular-highlightjs'],
  services: ['hljs*'],
  directives: ['hljs*', 'language', 'source', 'include', 'compile'],
  filters: [],
};
