import type { Library } from './library.js';

export const dashboardFramework: Library = {
  modules: ['adf', 'adf.provider'],
  locals: ['widget', 'config'],
};
