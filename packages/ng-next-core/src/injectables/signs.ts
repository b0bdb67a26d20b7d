// What the text of a file has to hold for each way of finding an injectable to find one.
import { anyName, anyPattern } from '../support/regexps.js';
import { DIRECTIVE_KEYS } from './evidence.js';
import { DIRECTIVE_TYPE } from './factories.js';
import { INJECTABLE_NAME_ENDINGS } from './guesses.js';
import { INTERESTING_KEYS, OTHER_CALLS } from './interests.js';
import { COMMON_METHODS, PATTERNS } from './patterns.js';

const QUOTE = `['"\`]`;
const COMMENT = '/[/*]';

/** `\b` would not do before a `$`. */
function word(names: Iterable<string>): string {
  return `(?<![\\w$])${anyName(names)}(?![\\w$])`;
}

/** As in `a.run(`, `a["run"](`, `(a.run as any)(` and `a.run?.(`, with comments anywhere. */
function methodCall(names: string[]): string {
  const name = anyName(names);
  const isMember = `(?<=(?:[./\\n\\r\\u2028\\u2029]|${QUOTE})\\s*${name})`;
  const closers = `(?:[\\s!)\\]]|${QUOTE})*`;
  const flowCast = ':[^\\n]{0,200}\\)\\s*\\(';
  return `\\b${name}\\b${isMember}(?=${closers}(?:[(<]|\\?\\.|${COMMENT}|as\\b|satisfies\\b|${flowCast}))`;
}

/** Anything may be a module, so these methods count whatever they are called on. */
const MODULE_METHODS = PATTERNS.flatMap(({ on, methods }) =>
  on.includes('module') ? methods : [],
);
/** `list.filter((item) => …)` has no name first. */
const NO_CALLBACK_FIRST = '(?!\\(\\s*(?:function\\b|(?:[\\w$]+|\\([\\w$\\s,:{}]*\\))\\s*=>))';
const MODULE_CALL = anyPattern(
  methodCall(MODULE_METHODS.filter((method) => !COMMON_METHODS.has(method))),
  methodCall(MODULE_METHODS.filter((method) => COMMON_METHODS.has(method))) + NO_CALLBACK_FIRST,
  // Not `module.exports`.
  `${word(OTHER_CALLS)}(?!\\.)`,
);

/** A service may go by its name with underscores around it, or without its `$`. */
function serviceName(receivers: string[]): RegExp {
  const names = receivers.filter((name) => name !== 'module').map((name) => /\w+/.exec(name)![0]);
  return new RegExp(`(?<![a-zA-Z\\d])${anyName(names)}(?![a-zA-Z\\d])`);
}

const ANY_SERVICE = serviceName(PATTERNS.flatMap(({ on }) => on));
/** The method may be stored or destructured, so it counts wherever it stands. */
const SERVICE_CALLS = PATTERNS.filter(({ on }) => on.join() !== 'module').map(({ on, methods }) => [
  serviceName(on),
  new RegExp(word(methods)),
]);

export function mayMatchPattern(text: string): boolean {
  if (MODULE_CALL.test(text)) return true;
  return (
    ANY_SERVICE.test(text) && SERVICE_CALLS.some((all) => all.every((part) => part.test(text)))
  );
}

/** A key of an object, and so not `Promise.resolve`. */
const OPTIONS_KEY = new RegExp(`(?<!\\.)${word(INTERESTING_KEYS)}`);

export function mayHaveOptions(text: string): boolean {
  return OPTIONS_KEY.test(text);
}

const INJECTABLE_FUNCTION = anyPattern(
  // Where a function gets its name, and so not in `UserService.find()`.
  `${anyName(INJECTABLE_NAME_ENDINGS)}(?:[\\s\\])]|${QUOTE})*(?:[(<=:!?|&]|${COMMENT})`,
  // A service of AngularJS, `$get` or `$inject`.
  /\$\w/,
  word(DIRECTIVE_KEYS),
  DIRECTIVE_TYPE,
  // The first parameter of a link function.
  /(?<![a-zA-Z\d])scope\b/,
);
const LIST_OF_TOKENS = new RegExp(`\\[[\\s(]*(?:${QUOTE}|${COMMENT})`);
/** What may follow the last token of a list if an arrow comes next. */
const ARROW_AFTER_TOKEN = new RegExp(
  `${QUOTE}[\\s)]*(?:${COMMENT}|,\\s*(?:[(<]|${COMMENT}|[^\\s,'"\`]{1,200}\\s*(?:=>|${COMMENT})))`,
);

/** For what is guessed of an exported function or class. */
export function mayExportInjectable(text: string): boolean {
  if (!text.includes('export')) return false;
  if (INJECTABLE_FUNCTION.test(text)) return true;
  return LIST_OF_TOKENS.test(text) && ARROW_AFTER_TOKEN.test(text);
}
