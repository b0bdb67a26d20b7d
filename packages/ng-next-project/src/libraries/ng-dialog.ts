import type { Library } from './library.js';

export const ngDialog: Library = {
  modules: ['ngDialog', 'ng-dialog'],
  services: ['ngDialog'],
  directives: ['ngDialog'],
  filters: [],
  dialogs: [
    {
      service: 'ngDialog',
      takesUrlAsTemplate: true,
      names: ['ngDialogData', 'ngDialogId', 'closeThisDialog', 'confirm'],
    },
  ],
};
