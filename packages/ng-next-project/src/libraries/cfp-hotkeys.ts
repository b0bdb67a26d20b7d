import type { Library } from './library.js';

export const cfpHotkeys: Library = {
  modules: ['cfp.hotkeys'],
  services: ['hotkeys'],
  directives: ['hotkey'],
  filters: [],
};
