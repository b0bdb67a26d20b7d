import type { Library } from './library.js';

export const ngDialog: Library = { modules: ['ngDialog', 'ng-dialog'], services: ['ngDialog'] };
