import type { Library } from './library.js';

export const ngTagsInput: Library = {
  modules: ['ngTagsInput'],
  services: ['tagsInputConfig', 'tiUtil'],
  directives: ['tagsInput', 'autoComplete', 'ti*'],
  filters: [],
};
