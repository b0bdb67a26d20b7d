// What each version of AngularJS broke in templates, by its migration guide.
import type { Change } from './versioned.js';

/** An interpolation with more than nothing before or after it. */
const JOINED = /[^]\{\{[^]*\}\}|\{\{[^]*\}\}[^]/;
const NO_STRING = /^(\d+|true|false)$/;

const joinedUrl = (since: string, element: string): Change => ({
  since,
  effect: 'fails',
  what: `refuses a URL of <${element}> that is joined from several parts`,
  fix: 'Join the parts in one expression, and trust the result if it is of another origin.',
  markup: { attributes: ['href', 'ngHref'], element: new RegExp(`^${element}$`), value: JOINED },
  restoredBy: { code: { on: /^\$sceProvider$/, names: ['enabled'] } },
});

export const IN_MARKUP: Change[] = [
  {
    since: '1.2',
    effect: 'fails',
    what: 'removed ng-bind-html-unsafe',
    fix: 'Use ng-bind-html, with ngSanitize or $sce.trustAsHtml().',
    markup: { attributes: ['ngBindHtmlUnsafe'] },
  },

  {
    since: '1.3',
    effect: 'fails',
    what: 'reads the value of a checkbox as a constant expression',
    fix: 'Put the text in quotes.',
    markup: {
      attributes: ['ngTrueValue', 'ngFalseValue'],
      element: /^input$/,
      value: /^\s*(?!(true|false|null|undefined)\s*$)[a-z_$][\w$. -]*$/i,
      beside: { ngModel: true, type: /^checkbox$/i },
    },
  },
  {
    since: '1.3',
    until: '1.6',
    effect: 'fails',
    what: 'refuses call(), apply() and bind() in an expression',
    fix: 'Move the call to the controller.',
    markup: {
      attributes: ['ngClick', 'ngChange', 'ngInit', 'ngSubmit'],
      value: /\w\.(call|apply|bind)\(\s*(this|null)\b/,
    },
  },

  {
    since: '1.4',
    effect: 'fails',
    what: 'no longer takes ng-messages-include on the element of ng-messages',
    fix: 'Move it to an element of its own inside that one.',
    markup: { attributes: ['ngMessagesInclude'], beside: { ngMessages: true } },
  },
  {
    since: '1.4',
    effect: 'may-differ',
    what: 'goes through the keys of an object in their own order, and no longer sorts them',
    fix: 'Use a sorted array, if the order matters.',
    markup: {
      attributes: ['ngRepeat', 'ngRepeatStart', 'ngOptions'],
      value: /(^|\sfor)\s*\(\s*[\w$]+\s*,\s*[\w$]+\s*\)\s+in\s/,
    },
  },
  {
    since: '1.4',
    effect: 'may-differ',
    what: 'selects this option only if the model is a string',
    fix: 'Keep a string in the model, or use ng-options.',
    markup: {
      attributes: ['value'],
      element: /^option$/,
      value: NO_STRING,
      beside: { ngValue: false },
    },
  },

  {
    since: '1.5',
    effect: 'fails',
    what: 'throws for ng-options without ng-model',
    fix: 'Add ng-model.',
    markup: { attributes: ['ngOptions'], element: /^select$/, beside: { ngModel: false } },
  },

  {
    since: '1.6',
    effect: 'differs',
    what: 'starts the URL of a route with "#!", so this link leads to none',
    fix: `Write "#!/", or call $locationProvider.hashPrefix('') to keep the old URLs.`,
    markup: {
      attributes: ['href', 'ngHref'],
      element: /^(?!use$|base$)/,
      value: /(?<=^\/?)#\/(?=.)/,
    },
    becomes: { '#/': '#!/' },
    restoredBy: {
      code: {
        on: /^\$locationProvider/,
        names: ['hashPrefix', 'html5Mode'],
        given: ([value]) => value && value.text !== '!' && value.literal !== false,
      },
    },
    needs: ['ngRoute', 'ui.router'],
  },
  joinedUrl('1.6', 'link'),
  {
    since: '1.6',
    effect: 'may-differ',
    what: 'checks this radio button only if the model is a string',
    fix: 'Use ng-value, if the model is a number or a boolean.',
    markup: {
      attributes: ['value'],
      value: NO_STRING,
      beside: { ngModel: true, type: /^radio$/i },
    },
  },
  {
    since: '1.6',
    effect: 'may-differ',
    what: 'keeps the model of a range a number within its bounds',
    fix: 'See that the model is a number, and never empty.',
    markup: {
      attributes: ['type'],
      element: /^input$/,
      value: /^range$/i,
      beside: { ngModel: true },
    },
  },
  {
    since: '1.6',
    effect: 'may-differ',
    what: 'makes a number invalid if it is not on a step',
    fix: 'Write step="any", if the values between are right too.',
    markup: {
      attributes: ['step', 'ngStep'],
      value: /^(?!any$)/,
      beside: { ngModel: true, type: /^number$/i },
    },
  },

  joinedUrl('1.7', 'base'),
  {
    since: '1.7',
    effect: 'may-differ',
    what: 'no longer applies the "default" of debounce to the other events of updateOn',
    fix: 'Give the delay under "*".',
    markup: {
      attributes: ['ngModelOptions'],
      value: /^(?=[^]*updateOn)(?![^]*\*)(?=[^]*debounce['"]?\s*:\s*\{[^}]*default)/,
    },
  },
];
