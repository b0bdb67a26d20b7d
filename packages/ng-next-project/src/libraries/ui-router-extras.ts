import type { Library } from './library.js';

export const uiRouterExtras: Library = {
  modules: ['ct.ui.router.extras*'],
  services: [
    '$futureState',
    '$stickyState',
    '$previousState',
    '$deepStateRedirect',
    '$transition*',
    'uirextras_*',
  ],
  directives: [],
  filters: [],
};
