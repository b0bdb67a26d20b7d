import type { Versioned } from './versioned.js';

export const JQUERY: Versioned = {
  title: 'jQuery',
  packages: ['jquery'],
  script: /^jquery$/,
  banner: /\bjQuery (?:JavaScript Library )?v(\d+\.\d+\.\d+)/,
  isOftenIndirect: true,
};
