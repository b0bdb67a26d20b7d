import type { Library } from './library.js';

export const angularUiNotification: Library = {
  modules: ['ui-notification', 'angular-ui-notification'],
  services: ['Notification'],
  directives: [],
  filters: [],
};
