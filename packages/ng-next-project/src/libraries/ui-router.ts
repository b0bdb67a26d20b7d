import type { Library } from './library.js';
import type { Versioned } from './versioned.js';

export const uiRouter: Library = {
  modules: [
    'ui.router',
    'ui.router.*',
    '@uirouter/angularjs',
    '@uirouter/react-hybrid',
    'angular-ui-router',
  ],
  services: [
    '$state*',
    '$uiRouter*',
    '$url*',
    '$transitions',
    '$view',
    '$uiView*',
    '$resolve',
    '$templateFactory',
    '$trace',
  ],
  directives: ['uiView', 'uiSref*', 'uiState*'],
  filters: [],
};

const STATE_PROVIDER = /^\$stateProvider(\.state\(\))*$/;
const VIEW_OPTIONS = /^(template(Url|Provider)?|controller(As|Provider)?|component)$/;

/** By its guide to 1.0. */
export const UI_ROUTER: Versioned = {
  title: 'ui-router',
  packages: ['@uirouter/angularjs', 'angular-ui-router', 'ui-router'],
  script: /^(angular-ui-router|ui-router-angularjs)$/,
  banner: /@version v(\d+\.\d+\.\d+)/,
  changes: [
    {
      since: '1.0',
      effect: 'differs',
      what: 'no longer sends this event',
      fix: 'Use a hook of $transitions, such as onStart() or onSuccess(). Or load stateEvents.js, and require the module "ui.router.state.events".',
      code: {
        names: ['$on'],
        given: ([event]) =>
          /^\$state(Change(Start|Success|Error|Cancel)|NotFound)$/.test(event?.text ?? '') && event,
      },
      restoredBy: {
        module: 'ui.router.state.events',
        code: {
          names: ['$broadcast', '$emit'],
          given: ([event]) => /^\$state(Change|NotFound)/.test(event?.text ?? ''),
        },
      },
    },
    {
      since: '1.0',
      effect: 'differs',
      what: 'ignores "notify: false", and so loads the state again',
      fix: 'Declare the parameters that change as dynamic.',
      code: {
        on: /^\$state$/,
        names: ['go', 'transitionTo'],
        given: ([, , options]) => {
          const notify = options?.members.get('notify');
          return notify?.literal === false && notify;
        },
      },
    },
    {
      since: '1.0',
      effect: 'differs',
      what: 'ignores a "resolve" inside a view',
      fix: 'Move it to the state.',
      code: {
        on: STATE_PROVIDER,
        names: ['state'],
        given: (args) =>
          [...(args.at(-1)?.members.get('views')?.members.values() ?? [])]
            .map(({ members }) => members.get('resolve'))
            .find(Boolean),
      },
    },
    {
      since: '1.0',
      effect: 'fails',
      what: 'throws for a state that has a template or a controller beside its "views"',
      fix: 'Move the option into one of the views.',
      code: {
        on: STATE_PROVIDER,
        names: ['state'],
        given: (args) => {
          const options = [...(args.at(-1)?.members ?? [])];
          const hasViews = args.at(-1)?.members.get('views')?.members.size;
          return Boolean(hasViews) && options.find(([key]) => VIEW_OPTIONS.test(key))?.[1];
        },
      },
    },
    {
      since: '1.0',
      effect: 'fails',
      what: 'throws for a state that has both a "parent" and a dot in its name',
      fix: 'Keep one of the two.',
      code: {
        on: STATE_PROVIDER,
        names: ['state'],
        given: (args) => {
          const options = args.at(-1)?.members;
          const name = args.length > 1 ? args[0] : options?.get('name');
          const parent = options?.get('parent');
          return /\.(?!\*\*$)/.test(name?.text ?? '') && Boolean(parent?.text) && parent;
        },
      },
    },
  ],
};
