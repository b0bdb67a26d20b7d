import type { Versioned } from './versioned.js';

export const ANGULAR: Versioned = {
  title: 'AngularJS',
  packages: ['angular', 'angularjs'],
  script: /^angular$/,
  banner: /\bAngularJS v(1\.\d+\.\d+)/,
};
