// What each version of AngularJS broke in scripts, by its migration guide.
import { ELEMENT_OF_ANGULAR, hasSwallowingTag, TAKING_MARKUP } from './elements.js';
import { JQUERY } from './jquery.js';
import type { Change, CodeSign } from './versioned.js';

const REQUEST = '\\$http(\\.(get|head|post|put|delete|patch|jsonp))?\\(\\)';
const HTTP_PROMISE = new RegExp(`^${REQUEST}(\\.(success|error)\\(\\))*$`);
const PROMISE = new RegExp(
  `^(${REQUEST}|\\$q\\.(all|when)\\(\\))(\\.(then|success|error)\\(\\))*$`,
);
const BOOLEAN_ATTRIBUTE = /^(checked|disabled|multiple|open|readonly|required|selected)$/i;
const CONTROL_METHODS = `$addControl $commitViewValue $removeControl $rollbackViewValue $setDirty
  $setPristine $setSubmitted $setTouched $setUntouched $setValidity $setViewValue $validate`;

function removed(since: string, what: string, fix: string, code: CodeSign): Change {
  return { since, effect: 'fails', what: `removed ${what}`, fix, code };
}

const selfClosing = (code: CodeSign): Change => ({
  since: '1.8',
  effect: 'differs',
  what: 'no longer closes a tag such as <div/>, so what follows it ends up inside',
  fix: 'Write the end tag.',
  code: { ...code, given: hasSwallowingTag },
  restoredBy: { code: { names: ['UNSAFE_restoreLegacyJqLiteXHTMLReplacement'] } },
  without: JQUERY,
});

export const IN_CODE: Change[] = [
  {
    ...removed('1.2', 'always() from its promises', 'Call finally().', {
      on: PROMISE,
      names: ['always'],
    }),
    becomes: { always: 'finally' },
  },
  removed('1.2', '$then() from resources', 'Call $promise.then().', { names: ['$then'] }),

  removed('1.3', 'the unwrapping of promises in expressions', 'Assign the result in then().', {
    names: ['unwrapPromises', 'logPromiseWarnings'],
  }),
  removed('1.3', 'responseInterceptors', 'Add an object with a response() to interceptors.', {
    on: /^\$httpProvider$/,
    names: ['responseInterceptors'],
  }),
  {
    ...removed('1.3', '$cancelUpdate()', 'Call $rollbackViewValue().', {
      names: ['$cancelUpdate'],
    }),
    becomes: { $cancelUpdate: '$rollbackViewValue' },
  },
  removed('1.3', 'the parts of an interpolation', 'Read its expressions.', {
    on: /^\$interpolate\(\)$/,
    names: ['parts'],
  }),
  {
    since: '1.3',
    effect: 'may-differ',
    what: 'puts the element first in its parent, and no longer last, if no sibling is given',
    fix: 'Pass the last child as the third argument.',
    code: { on: /^\$animate$/, names: ['enter', 'move'], given: (args) => args.length === 2 },
  },

  {
    since: '1.4',
    effect: 'differs',
    what: 'takes the element first in $animate.enabled()',
    fix: 'Swap the two arguments.',
    code: {
      on: /^\$animate$/,
      names: ['enabled'],
      given: (args) => args.length === 2 && typeof args[0].literal === 'boolean',
    },
  },
  {
    since: '1.4',
    effect: 'differs',
    what: 'no longer sends the events of an animation to its element',
    fix: 'Listen with $animate.on().',
    code: {
      names: ['on', 'one', 'bind'],
      given: ([event]) => /^\$animate:(before|after|close)$/.test(event?.text ?? '') && event,
    },
  },

  {
    ...removed(
      '1.6',
      'success() and error() from the promises of $http',
      'Call then() and catch(). Their callbacks get the whole response, with the body in its data.',
      { on: HTTP_PROMISE, names: ['success', 'error'], isTraced: true },
    ),
    restoredBy: { script: /angular.*(legacy.*http|http.*legacy)/i },
  },
  removed('1.6', 'useLegacyPromiseExtensions()', 'Delete the call.', {
    names: ['useLegacyPromiseExtensions'],
  }),
  {
    since: '1.6',
    effect: 'fails',
    what: 'refuses JSON_CALLBACK in a request',
    fix: 'Leave it out. If the parameter is not named "callback", give its name in jsonpCallbackParam.',
    code: {
      on: /^\$http$/,
      names: ['jsonp'],
      given: ([url, config]) =>
        [url, ...(config?.members.get('params')?.members.values() ?? [])].find((one) =>
          one?.text?.includes('JSON_CALLBACK'),
        ),
    },
  },
  {
    since: '1.6',
    effect: 'differs',
    what: 'refuses a JSONP request to another origin unless its URL is trusted',
    fix: 'Pass the URL through $sce.trustAsResourceUrl(), or list it with $sceDelegateProvider.',
    code: {
      on: /^\$http$/,
      names: ['jsonp'],
      given: ([url]) => /^(https?:)?\/\/(?!.*JSON_CALLBACK)/.test(url?.text ?? '') && url,
    },
    restoredBy: {
      code: {
        on: /^\$sce(Delegate)?Provider$/,
        names: ['resourceUrlWhitelist', 'trustedResourceUrlList', 'enabled'],
      },
    },
  },
  {
    since: '1.6',
    effect: 'differs',
    what: 'no longer has the options of a model as members of $options',
    fix: 'Pass the name to $options.getOption().',
    code: {
      names: ['$options'],
      member: /^(allowInvalid|debounce|getterSetter|updateOn|updateOnDefault)$/,
    },
  },
  {
    since: '1.6',
    effect: 'differs',
    what: 'needs the form or model as the this of its methods',
    fix: 'Wrap the call in a function.',
    code: { names: CONTROL_METHODS.split(/\s+/), isDetached: true },
  },
  {
    since: '1.6',
    effect: 'differs',
    what: 'sets a boolean attribute that is given an empty string, and no longer removes it',
    fix: 'Pass false to remove it, or true to set it.',
    code: {
      on: ELEMENT_OF_ANGULAR,
      names: ['attr'],
      given: ([name, value]) => BOOLEAN_ATTRIBUTE.test(name?.text ?? '') && value?.text === '',
    },
    without: JQUERY,
  },
  {
    since: '1.6',
    effect: 'differs',
    what: 'has no bindKeypress among the options of ngAria',
    fix: 'Set bindKeydown.',
    code: {
      on: /^\$ariaProvider$/,
      names: ['config'],
      given: ([options]) => options?.members.get('bindKeypress'),
    },
    becomes: { bindKeypress: 'bindKeydown' },
  },

  removed(
    '1.7',
    'angular.lowercase() and uppercase()',
    "Call the string's toLowerCase() or toUpperCase(), once it is known to be a string.",
    {
      on: /^angular$/,
      names: ['lowercase', 'uppercase'],
    },
  ),
  removed(
    '1.7',
    'preAssignBindingsEnabled()',
    'Read the bindings in $onInit(), and delete the call.',
    {
      names: ['preAssignBindingsEnabled'],
    },
  ),
  removed('1.7', 'global controllers', 'Register each with a module, and delete the call.', {
    names: ['allowGlobals'],
  }),
  ...['$timeout', '$interval'].map((timer): Change => ({
    since: '1.7',
    effect: 'fails',
    what: `throws if ${timer}.cancel() is given a promise that ${timer} did not make`,
    fix: 'Keep the promise from before then(), and cancel that.',
    code: {
      on: new RegExp(`^\\${timer}$`),
      names: ['cancel'],
      given: ([promise]) =>
        /^\$(timeout|interval)\(\)/.test(promise?.path ?? '') &&
        promise.path !== `${timer}()` &&
        promise,
    },
  })),
  {
    since: '1.7',
    effect: 'differs',
    what: 'names the error of a missing template $templateRequest:tpload',
    fix: 'Look for the new name.',
    code: {
      names: ['indexOf', 'includes', 'startsWith'],
      given: ([text]) => text?.text?.includes('$compile:tpload') && text,
    },
  },
  {
    since: '1.7',
    effect: 'may-differ',
    what: 'leaves the handlers of an element in place in removeData()',
    fix: 'Call off() too, if they are to go.',
    code: { on: ELEMENT_OF_ANGULAR, names: ['removeData'], given: (args) => args.length === 0 },
    without: JQUERY,
  },
  {
    since: '1.7',
    effect: 'may-differ',
    what: 'gives the listener of $watchGroup() the values of its last call as the old ones',
    fix: 'See that it does not count on the value from before the last change of each.',
    code: { names: ['$watchGroup'], given: ([, listener]) => (listener?.parameters ?? 0) > 1 },
  },
  {
    since: '1.7',
    effect: 'may-differ',
    what: 'rejects the promise of an animation that is cancelled',
    fix: 'Give that promise a catch().',
    code: { on: /^\$animate$/, names: ['cancel'] },
  },
  {
    since: '1.7',
    effect: 'may-differ',
    what: 'no longer sanitises a URL that is given to $set()',
    fix: 'Check the URL first, if it can come from a user.',
    code: {
      names: ['$set'],
      given: ([name, value]) =>
        /^(href|src)$/.test(name?.text ?? '') && value?.text?.includes('*') !== false,
    },
  },

  selfClosing({ on: /^angular$/, names: ['element'] }),
  selfClosing({ on: ELEMENT_OF_ANGULAR, names: TAKING_MARKUP }),
];
