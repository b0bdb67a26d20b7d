import angular from 'angular';
import uiRouter, { type StateProvider } from '@uirouter/angularjs';
import './auto-focus.directive';
import './contact-list';
import './contact.service';
import './initials.filter';
import './notice.service';

angular.module('contacts', [uiRouter]).config(($stateProvider: StateProvider) => {
  // The editor's classes join the running app when their chunk arrives.
  $stateProvider.state({
    name: 'edit.**',
    url: '/edit',
    lazyLoad: () => import('./contact-editor').then(() => ({})),
  });
});

angular.bootstrap(document.body, ['contacts'], { strictDi: true });
