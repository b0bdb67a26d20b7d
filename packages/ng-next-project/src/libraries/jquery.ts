import { ELEMENT, hasSwallowingTag, TAKING_MARKUP } from './elements.js';
import type { Change, CodeSign, Given, Versioned } from './versioned.js';

const ITSELF = /^jQuery$/;
const REQUEST =
  /^jQuery\.(ajax|get|getJSON|getScript|post)\(\)(\.(done|fail|always|success|error|complete)\(\))*$/;
const MIGRATE = { script: /jquery[.-]migrate/i };

const isFunction = (given?: Given): boolean => given?.parameters !== undefined;

function removed(since: string, what: string, fix: string, code: CodeSign): Change {
  return { since, effect: 'fails', what: `removed ${what}`, fix, code, restoredBy: MIGRATE };
}

const selfClosing = (code: CodeSign): Change => ({
  since: '3.5',
  effect: 'differs',
  what: 'no longer closes a tag such as <div/>, so what follows it ends up inside',
  fix: 'Write the end tag.',
  code: { ...code, given: hasSwallowingTag },
  restoredBy: { code: { names: ['htmlPrefilter', 'UNSAFE_restoreLegacyHtmlPrefilter'] } },
});

const CHANGES: Change[] = [
  removed('1.9', 'live() and die()', 'Use on() and off() on an ancestor, with a selector.', {
    on: ELEMENT,
    names: ['live', 'die'],
  }),
  {
    ...removed('1.9', 'jQuery.browser', 'Test for the feature that the code needs.', {
      on: ITSELF,
      names: ['browser'],
    }),
    restoredBy: { script: /jquery[.-](migrate|(mb\.)?browser)/i },
  },
  removed('1.9', 'jQuery.sub()', 'Put the methods on jQuery.fn, under names of their own.', {
    on: ITSELF,
    names: ['sub'],
  }),
  removed('1.9', 'the toggle() that takes handlers', 'Use one click handler that keeps count.', {
    on: ELEMENT,
    names: ['toggle'],
    given: (args) => args.length > 1 && args.every(isFunction),
  }),
  {
    ...removed('3.0', 'size()', 'Read length.', { on: ELEMENT, names: ['size'] }),
    becomes: { 'size()': 'length' },
  },
  {
    ...removed('3.0', 'andSelf()', 'Call addBack().', { names: ['andSelf'] }),
    becomes: { andSelf: 'addBack' },
  },
  removed(
    '3.0',
    'the shorthands for load, unload and error',
    'Pass the name of the event to on().',
    {
      on: ELEMENT,
      names: ['load', 'unload', 'error'],
      given: ([handler]) => isFunction(handler),
    },
  ),
  {
    ...removed(
      '3.0',
      'success(), error() and complete() from its requests',
      'Call done(), fail() and always().',
      { on: REQUEST, names: ['success', 'error', 'complete'] },
    ),
    becomes: { success: 'done', error: 'fail', complete: 'always' },
  },
  removed('3.0', 'event.props and event.fixHooks', 'Use jQuery.event.addProp().', {
    on: /^jQuery\.event$/,
    names: ['props', 'fixHooks'],
  }),
  {
    ...removed('3.0', 'the context and selector of an element', 'Keep the value in a variable.', {
      on: ELEMENT,
      names: ['context', 'selector'],
    }),
    effect: 'differs',
  },
  {
    ...removed('3.0', 'the "ready" event', 'Pass the function to jQuery() itself.', {
      // Plugins send an event of that name to other elements.
      on: /^\$document$/,
      names: ['on', 'bind', 'one'],
      given: ([event]) => event?.text === 'ready' && event,
    }),
    effect: 'differs',
  },
  selfClosing({ names: ['$', 'jQuery'], on: /^$/ }),
  selfClosing({ names: TAKING_MARKUP, on: ELEMENT }),
  removed(
    '4.0',
    'this helper',
    "Use the language's own, such as Array.isArray() or JSON.parse().",
    {
      on: ITSELF,
      names:
        `camelCase cssNumber cssProps isArray isFunction isNumeric isWindow nodeName now parseJSON
      trim type`.split(/\s+/),
    },
  ),
  {
    ...removed('4.0', 'jQuery.unique()', 'Call uniqueSort().', { on: ITSELF, names: ['unique'] }),
    becomes: { unique: 'uniqueSort' },
  },
  removed('4.0', 'push(), sort() and splice() from its elements', 'Call toArray() first.', {
    on: ELEMENT,
    names: ['push', 'sort', 'splice'],
  }),
];

export const JQUERY: Versioned = {
  title: 'jQuery',
  packages: ['jquery'],
  script: /^jquery$/i,
  banner: /\bjQuery (?:JavaScript Library )?v(\d+\.\d+(?:\.\d+)?)/,
  isOftenIndirect: true,
  changes: CHANGES,
};
