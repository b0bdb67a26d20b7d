import type { Library } from './library.js';

export const angularMaterial: Library = {
  modules: ['ngMaterial', 'angular-material', 'material.core'],
  services: ['$md*', '$MD_*', 'Md*', '$aria'],
  modalLocals: ['mdPanelRef'],
  passesOptions: true,
};
