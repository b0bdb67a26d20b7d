import type * as t from '@babel/types';
import { literalText, requiredSource, type Site } from 'ng-next-core/syntax';
import { kebabCase } from '../../support/names.js';
import type { ViewFacts } from '../view-facts.js';
import { lastName, remember } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';

const READS_ATTRIBUTE = /^(\$observe|attr|data|(get|has)Attribute|hasOwnProperty)$/;
const FINDS_ELEMENTS = /^(find|children|querySelector(All)?|getElementsByTagName)$/;

/** Adds what one call says of templates, and of the names that they may use. */
export function readCall(call: Site, values: ValueReader, facts: ViewFacts): void {
  const { callee, arguments: args } = call.node as t.CallExpression;
  if (isRequiredTemplate(call)) facts.required.push(values.of(call));
  if (callee.type === 'MemberExpression') readMethodCall(call, callee, values, facts);
  if (values.summary.isLibrary) return;
  if (lastName(callee) === 'module' && args.length > 1) {
    const name = values.of(call.list('arguments')[0]);
    for (const word of name.kind === 'text' ? kebabCase(name.text).split(/\W+/) : [])
      remember(facts.vocabulary.namespaces, word);
  } else if (lastName(callee) === 'customElement')
    remember(facts.vocabulary.selectors, literalText(args[0]));
}

function readMethodCall(
  call: Site,
  callee: t.MemberExpression,
  values: ValueReader,
  facts: ViewFacts,
): void {
  const { arguments: args } = call.node as t.CallExpression;
  const method = lastName(callee) ?? '';
  const receiver = lastName(callee.object) ?? '';
  const text = literalText(args[0]);
  const { isLibrary } = values.summary;
  if (method === 'put' && args.length === 2) {
    if (!/templateCache/i.test(receiver) && !/\.html?$/.test(text ?? '')) return;
    const [url, markup] = call.list('arguments').map((argument) => values.of(argument));
    facts.cached.push({ url, markup, place: values.placeOf(call), isLibrary });
  } else if (text === undefined) return;
  else if (method === 'define' && receiver === 'customElements')
    remember(facts.vocabulary.selectors, text);
  else if (isLibrary) return;
  else if (method === 'startSymbol') facts.symbols.start = text;
  else if (method === 'endSymbol') facts.symbols.end = text;
  else if (READS_ATTRIBUTE.test(method)) remember(facts.vocabulary.attributes, text);
  else if (FINDS_ELEMENTS.test(method))
    for (const word of text.split(/[^\w.#-]+/)) remember(facts.vocabulary.queried, word);
}

function isRequiredTemplate(call: Site): boolean {
  if (!/\.html?$/.test(requiredSource(call) ?? '')) return false;
  // As a statement, it only fills the cache. In a decorator, it is ours and followed, or Angular's.
  return !call.parent!.is('ExpressionStatement') && !call.above((site) => site.is('Decorator'));
}
