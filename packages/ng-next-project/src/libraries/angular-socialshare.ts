import type { Library } from './library.js';

export const angularSocialshare: Library = {
  modules: ['720kb.socialshare', 'angular-socialshare'],
  services: ['Socialshare', 'socialshareConf'],
  directives: ['socialshare*'],
  filters: [],
};
