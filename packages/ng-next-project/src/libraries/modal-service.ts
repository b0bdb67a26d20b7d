import type { Library } from './library.js';

export const modalService: Library = { modules: ['angularModalService'], locals: ['close'] };
