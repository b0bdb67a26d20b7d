import type { Library } from './library.js';

export const angularDragAndDropLists: Library = {
  modules: ['dndLists', 'angular-drag-and-drop-lists'],
  services: ['dnd*'],
  directives: ['dnd*'],
  filters: [],
};
