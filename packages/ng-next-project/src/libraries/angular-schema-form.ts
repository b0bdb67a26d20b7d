import type { Library } from './library.js';

export const angularSchemaForm: Library = {
  modules: ['schemaForm', 'angular-schema-form'],
  services: ['schemaForm*', 'sf*', 'ObjectPath'],
  directives: ['sf*', 'schema*'],
  filters: [],
  fillsScopes: true,
};
