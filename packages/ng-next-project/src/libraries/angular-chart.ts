import type { Library } from './library.js';

export const angularChart: Library = {
  modules: ['chart.js'],
  services: ['ChartJs*'],
  directives: ['chart*'],
  filters: [],
};
