import type * as t from '@babel/types';
import { literalText, requiredSource, type Site } from 'ng-next-core/syntax';
import { lastName } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { ViewFacts } from '../view-facts.js';

const READS_ATTRIBUTE = /^(\$observe|attr|data|(get|has)Attribute|hasOwnProperty)$/;
const FINDS_ELEMENTS =
  /^(\$|jQuery|element|find|filter|children|closest|parents|is|matches|querySelector(All)?|getElementsByTagName)$/;
const EVALUATING = /^\$(watch(Collection|Group)?|eval|parse)$/;

/** Adds what one call says of templates, and of the names that they may use. */
export function readCall(call: Site, values: ValueReader, facts: ViewFacts): void {
  const { callee, arguments: args } = call.node as t.CallExpression;
  const name = lastName(callee) ?? '';
  const receiver = ('object' in callee && lastName(callee.object)) || '';
  const text = literalText(args[0]);
  const place = (): ReturnType<ValueReader['placeOf']> => values.placeOf(call);
  if (name === 'put' && args.length === 2) {
    if (!/templateCache/i.test(receiver) && !/\.html?$/.test(text ?? '')) return;
    const [url, markup] = call.list('arguments').map((argument) => values.of(argument));
    facts.cached.push({ url, markup, place: place() });
  } else if (name === 'customElement' || (name === 'define' && receiver === 'customElements')) {
    const value = values.of(call.list('arguments')[0]);
    if (value.kind === 'text') facts.customElements.push(value);
  } else if (READS_ATTRIBUTE.test(name) && text !== undefined) facts.attributesRead.add(text);
  else if (values.summary.isLibrary) return;
  else if (name === 'allowGlobals') facts.allowsGlobals = place();
  else if (EVALUATING.test(name)) {
    const texts =
      args[0]?.type === 'ArrayExpression'
        ? args[0].elements.map((one) => one && literalText(one))
        : [text];
    for (const word of texts.join(' ').match(/[\w$]+/g) ?? []) facts.membersRead.add(word);
  } else if (text === undefined) return;
  else if (isRequiredTemplate(call))
    facts.required.push({ value: values.of(call), place: place() });
  else if (name === 'startSymbol') facts.delimiters.start = text;
  else if (name === 'endSymbol') facts.delimiters.end = text;
  else if (FINDS_ELEMENTS.test(name) && !text.includes('<'))
    for (const word of text.match(/\[?[\w.#-]+/g) ?? []) facts.selected.add(word);
}

function isRequiredTemplate(call: Site): boolean {
  if (!/\.html?$/.test(requiredSource(call) ?? '')) return false;
  // As a statement, it only fills the cache. In a decorator, it is ours and followed, or Angular's.
  return !call.parent!.is('ExpressionStatement') && !call.above((site) => site.is('Decorator'));
}
