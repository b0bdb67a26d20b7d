import { calleeName, isCall, lastName, type Site, unwrap } from 'ng-next-core/syntax';
import { Argument } from '../old-apis/given.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { UnseenSource } from '../summary.js';

const INSERTING = ['html', 'append', 'prepend', 'replaceWith'];
const READS_DOM = /^(children|clone|contents|find|parent|next|eq|createElement|querySelector\w*)$/;
const ELEMENT_NAME = /^\$?(e|el|elm)$|(El|[eE]lem|[eE]lement|[cC]lone|[nN]odes?)$/;
const MOST_DEPTH = 6;

export function readUnseenSources(reader: ValueReader): UnseenSource[] {
  const firstOf = (calls: readonly Site[]): Site[] =>
    calls.flatMap((call) => call.list('arguments').slice(0, 1));
  const callsOn = (service: string, method: string): Site[] =>
    (reader.summary.text.includes(service) ? reader.callsNamed(method) : []).filter(
      (call) => lastName(call.get('callee')!.get('object') ?? call) === service,
    );
  const urls = firstOf([
    ...reader.callsNamed('$templateRequest'),
    ...callsOn('$templateCache', 'get'),
  ]);
  const scripts = firstOf(callsOn('$ocLazyLoad', 'load'));
  const compiled = firstOf(reader.callsNamed('$compile'));
  // What is put into an element may be compiled along with it.
  const inserted =
    compiled.length > 0 ? firstOf(INSERTING.flatMap((name) => reader.callsNamed(name))) : [];
  // Markup from a URL is that of a template, which is judged by the URL.
  const markup =
    urls.length > 0 ? [] : [...compiled, ...inserted].filter((one) => !isSeen(one, reader, 0));
  const as = (what: UnseenSource['what'], sites: Site[]): UnseenSource[] =>
    sites.map((site) => ({ what, place: reader.placeOf(site) }));
  const isComputed = (url: Site): boolean =>
    new Argument(url, reader).text === undefined &&
    !/^(import|list|shape)$/.test(reader.of(url).kind);
  return [
    ...as('markup', markup),
    ...as('url', urls.filter(isComputed)),
    ...as('script', scripts.filter(isComputed)),
  ];
}

/** It is markup that the project spells out, or a part of the document. */
function isSeen(start: Site, reader: ValueReader, depth: number): boolean {
  if (depth > MOST_DEPTH) return false;
  return reader.source.values.of(start).every((site) => {
    if (new Argument(site, reader).text !== undefined || reader.of(site).kind === 'import')
      return true;
    if (!isCall(site)) {
      const holder = site.is('MemberExpression') && site.node.computed ? site.get('object')! : site;
      return site.is('NullLiteral') || ELEMENT_NAME.test(lastName(unwrap(holder)) ?? '');
    }
    const name = calleeName(site) ?? '';
    const callee = unwrap(site.get('callee')!);
    const [first] = site.list('arguments');
    // The result of `$compile(…)(scope)` is judged where it is compiled.
    if (READS_DOM.test(name) || calleeName(isCall(callee) ? callee : site) === '$compile')
      return true;
    if (/^(element|\$|jQuery)$/.test(name))
      return first !== undefined && isSeen(first, reader, depth + 1);
    const owner = callee.get('object');
    return (
      owner?.is('ArrayExpression') === true ||
      (/^(html|join|attr|addClass)$/.test(name) &&
        owner !== undefined &&
        isSeen(owner, reader, depth + 1))
    );
  });
}
