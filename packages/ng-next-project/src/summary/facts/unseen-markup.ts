import { calleeName, isCall, lastName, type Site, unwrap } from 'ng-next-core/syntax';
import { Argument } from '../old-apis/given.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { UnseenMarkup } from '../summary.js';

const INSERTING = ['html', 'append', 'prepend', 'replaceWith'];
const READS_DOM = /^(children|clone|contents|find|parent|next|eq|createElement|querySelector\w*)$/;
const ELEMENT_NAME = /^\$?(e|el|elm)$|(El|[eE]lem|[eE]lement|[cC]lone|[nN]odes?)$/;
const MOST_DEPTH = 6;

export function readUnseenMarkup(reader: ValueReader): UnseenMarkup[] {
  const firstOf = (calls: readonly Site[]): Site[] =>
    calls.flatMap((call) => call.list('arguments').slice(0, 1));
  const ofCache = (call: Site): boolean =>
    lastName(call.get('callee')!.get('object') ?? call) === '$templateCache';
  const urls = firstOf([
    ...reader.callsNamed('$templateRequest'),
    ...(reader.summary.text.includes('$templateCache')
      ? reader.callsNamed('get').filter(ofCache)
      : []),
  ]);
  const compiled = firstOf(reader.callsNamed('$compile'));
  // What is put into an element may be compiled along with it.
  const inserted =
    compiled.length > 0 ? firstOf(INSERTING.flatMap((name) => reader.callsNamed(name))) : [];
  // Markup from a URL is that of a template, which is judged by the URL.
  const markup =
    urls.length > 0 ? [] : [...compiled, ...inserted].filter((one) => !isSeen(one, reader, 0));
  return [
    ...markup.map((site) => ({ what: 'markup' as const, place: reader.placeOf(site) })),
    ...urls
      .filter((url) => new Argument(url, reader).text === undefined)
      .map((site) => ({ what: 'url' as const, place: reader.placeOf(site) })),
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
