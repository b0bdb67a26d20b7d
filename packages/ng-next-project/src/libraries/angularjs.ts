import { IN_CODE } from './angularjs-code.js';
import { IN_MARKUP } from './angularjs-markup.js';
import type { Change, Versioned } from './versioned.js';

export const ANGULAR: Versioned = {
  title: 'AngularJS',
  packages: ['angular', 'angularjs'],
  script: /^angular$/,
  banner: /\bAngularJS v(1\.\d+\.\d+)/,
  changes: [...IN_CODE, ...IN_MARKUP],
};

/** Some apps hold such a module back, just to keep what it lost. */
function officialModule(name: string, changes: Change[]): Versioned {
  const script = new RegExp(`^${name}$`);
  return { ...ANGULAR, packages: [name], script, partOf: ANGULAR, changes };
}

export const ANGULAR_COOKIES = officialModule('angular-cookies', [
  {
    since: '1.4',
    effect: 'differs',
    what: 'no longer has the cookies as members of $cookies',
    fix: 'Call get(), put() and remove().',
    code: {
      names: ['$cookies'],
      member: /^(?!(get|getAll|getObject|put|putObject|remove)$)/,
    },
  },
  {
    since: '1.7',
    effect: 'fails',
    what: 'removed $cookieStore',
    fix: 'Inject $cookies, and call its getObject(), putObject() and remove().',
    tokens: ['$cookieStore'],
  },
]);

export const ANGULAR_TOUCH = officialModule('angular-touch', [
  {
    since: '1.7',
    effect: 'fails',
    what: 'removed $touch, along with the ng-click of ngTouch',
    fix: 'Delete its uses. Browsers no longer delay a tap.',
    tokens: ['$touch', '$touchProvider'],
  },
]);
