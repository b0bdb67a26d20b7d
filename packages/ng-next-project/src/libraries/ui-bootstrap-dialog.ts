import type { Library } from './library.js';

export const uiBootstrapDialog: Library = { modules: ['ui.bootstrap.dialog'], locals: ['dialog'] };
