import type { Given } from './versioned.js';

const CHAINING =
  `add addClass after append appendTo before children clone closest contents end eq filter
  find first has hide last next nextAll not off on one parent parents prepend prev prevAll removeClass
  show siblings slice`.split(/\s+/);

const CHAIN = `(\\.(${CHAINING.join('|')})\\(\\))*$`;
const OF_ANGULAR = 'angular\\.element\\(\\)|\\$element|\\$document|\\$rootElement';

/** The paths to a wrapped element, which is one of jQuery's if the app has that, or else of jqLite's. */
export const ELEMENT = new RegExp(`^(jQuery\\(\\)|${OF_ANGULAR})${CHAIN}`);
export const ELEMENT_OF_ANGULAR = new RegExp(`^(${OF_ANGULAR})${CHAIN}`);

/** The methods of both that parse markup. */
export const TAKING_MARKUP = ['after', 'append', 'before', 'html', 'prepend', 'replaceWith'];

const VOID = 'area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr';
const SWALLOWING_TAG = new RegExp(`<(?!(${VOID})\\b)[a-z][^<>]*/>\\s*(?!</)[^\\s]`, 'i');

/** A browser takes `<div/>` for an open tag, so that what follows it ends up inside. */
export function hasSwallowingTag([markup]: Given[]): Given | false {
  const text = markup?.text ?? '';
  return SWALLOWING_TAG.test(text) && !/<(svg|math)\b/i.test(text) && markup;
}
