import type { Library } from './library.js';

export const ngShowdown: Library = {
  modules: ['ng-showdown'],
  services: ['$showdown'],
  directives: ['markdownToHtml', 'sdModelToHtml'],
  filters: ['stripHtml', 'sdStripHtml'],
};
