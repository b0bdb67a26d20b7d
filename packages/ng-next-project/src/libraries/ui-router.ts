import type { Library } from './library.js';

export const uiRouter: Library = {
  modules: [
    'ui.router',
    'ui.router.*',
    '@uirouter/angularjs',
    '@uirouter/react-hybrid',
    'angular-ui-router',
  ],
  services: [
    '$state*',
    '$uiRouter*',
    '$url*',
    '$transitions',
    '$view',
    '$uiView*',
    '$resolve',
    '$templateFactory',
    '$trace',
  ],
  directives: ['uiView', 'uiSref*', 'uiState*'],
  filters: [],
};
