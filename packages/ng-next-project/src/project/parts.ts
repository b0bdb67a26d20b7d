// A run loads only the code that it was asked for.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Templates from '../rules/templates/index.js';
import type * as Unused from '../rules/unused.js';
import type * as Types from '../templates/types/index.js';
import type * as NameSources from './name-sources.js';

export const loadNames = (): typeof NameSources => require('./name-sources.js');
export const loadTemplates = (): typeof Templates => require('../rules/templates/index.js');
export const loadTypes = (): typeof Types => require('../templates/types/index.js');
export const loadUnused = (): typeof Unused => require('../rules/unused.js');
