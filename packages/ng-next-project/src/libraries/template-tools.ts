import type { Library } from './library.js';

/** gulp-angular-templatecache, grunt-angular-templates, the html2js family and their like. */
export const TEMPLATE_TOOL = /templatecache|html2js|ng-?templates?/i;

/** The modules that such tools make only fill `$templateCache`. These are their usual names. */
export const templateTools: Library = {
  modules: ['templates', 'templates-*', '*.templates', '*-templates', '*.tpls', '*.partials'],
  services: [],
  directives: [],
  filters: [],
};
