import type { Library } from './library.js';

export const angularBusy: Library = {
  modules: ['cgBusy', 'angular-busy'],
  services: ['cgBusy*', '_cgBusy*'],
  directives: ['cgBusy'],
  filters: [],
};
