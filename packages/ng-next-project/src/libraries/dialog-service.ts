import type { Library } from './library.js';

export const dialogService: Library = {
  modules: ['dialogs.main', 'dialogs.services'],
  locals: ['data'],
};
