import { mayHaveInjectableClass } from './classes/signs.js';
import { mayHaveCallbacks } from './injectables/callbacks.js';
import { mayExportInjectable, mayHaveOptions, mayMatchPattern } from './injectables/signs.js';
import type { Settings } from './options/options.js';
import { MAY_HAVE_SLOTS } from './templates/slots.js';

/** False only if the text shows that some part of the analysis has nothing to start from. */
type Sign = (text: string, settings: Settings) => boolean;

function mayHaveDecorator(text: string, { importSources }: Settings): boolean {
  // An import can spell the path of a listed file in many ways.
  const mayImport = importSources.length > 1 || /ng-next|ngNext/.test(text);
  return mayImport && /@(?<!\b(?:from|import) ['"]@)/.test(text);
}

/** Every edit and every message starts from one of these. A step with a new start needs a row. */
const SIGNS: readonly Sign[] = [
  (text, { explicitOnly }) => !explicitOnly && mayMatchPattern(text),
  (text) => text.includes('ngInject'),
  mayHaveDecorator,
  // A subclass must not live off the list of its parent.
  (text) => text.includes('$inject') && text.includes('extends'),
  (text, settings) => settings.conventions !== false && mayHaveInjectableClass(text, settings),
  (text, { conventions }) => conventions !== false && mayHaveOptions(text),
  (text, { conventions }) => conventions !== false && mayExportInjectable(text),
  (text, { conventions }) => conventions !== false && mayHaveCallbacks(text),
  (text, { digestAfterAwait }) => digestAfterAwait === 'all' && /async|await/.test(text),
  (text, { bundleTemplates }) => bundleTemplates !== undefined && MAY_HAVE_SLOTS.test(text),
];

/** `\u0061`, `\x61` and `\141` may each be a letter of a name, and a string may go on below. */
const ESCAPED_LETTER = /\\(?:u00[2-7]|u\{|x[2-7]|[0-7]{2}|[\n\r\u2028\u2029])/;

/** In a string, `\I` is `I`. */
const NEEDLESS_ESCAPE = /\\[^bfnrtv\\'"`]/;

/**
 * False for a file that cannot need an edit or a message, so that it need not be parsed. It errs
 * towards true: a word in a comment or a string counts as much as one in code.
 */
export function needsAnalysis(code: string, settings: Settings): boolean {
  const hasSign = (text: string): boolean => SIGNS.some((sign) => sign(text, settings));
  if (hasSign(code) || ESCAPED_LETTER.test(code)) return true;
  return NEEDLESS_ESCAPE.test(code) && hasSign(`${code}\n${code.replaceAll('\\', '')}`);
}
