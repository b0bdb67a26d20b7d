import type { Library } from './library.js';

export const angularStrap: Library = {
  modules: ['mgcrea.ngStrap'],
  services: [
    '$affix',
    '$alert',
    '$aside',
    '$bs*',
    '$button',
    '$collapse',
    '$date*',
    '$dropdown',
    '$modal',
    '$navbar',
    '$parseOptions',
    '$popover',
    '$scrollspy',
    '$select',
    '$tab',
    '$timepicker',
    '$tooltip',
    '$typeahead',
    'debounce',
    'dimensions',
    'throttle',
  ],
};
