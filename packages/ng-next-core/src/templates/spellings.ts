import {
  calleeName,
  isCall,
  isFunction,
  isMember,
  keyOf,
  lastName,
  literalText,
  unwrap,
} from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { returnedBy } from '../syntax/statements.js';
import type { Values } from '../syntax/values.js';

/** Stands for a part that only the running app knows. Like any `{{ }}`, it makes a URL computed. */
export const HOLE = '{{?}}';

/** The texts that an expression may come to. */
export interface Spelling {
  site: Site;
  texts: string[];
}

const MOST_TEXTS = 32;
const MOST_DEPTH = 8;

/** Without recursion, as markup is built from thousands of terms. */
function termsOf(sum: Site): Site[] {
  const terms: Site[] = [];
  let rest = sum;
  for (
    ;
    rest.is('BinaryExpression') && rest.node.operator === '+';
    rest = unwrap(rest.get('left')!)
  )
    terms.push(rest.get('right')!);
  return [rest, ...terms.reverse()];
}

/** What a string is joined from, or nothing if the site joins none. */
function partsOf(site: Site): (Site | string)[] | undefined {
  if (site.is('BinaryExpression') && site.node.operator === '+') return termsOf(site);
  if (site.is('TemplateLiteral')) {
    const holes = site.list('expressions');
    return site.node.quasis.flatMap(({ value }, index) => [value.cooked ?? '', holes[index] ?? '']);
  }
  const list = isCall(site) && calleeName(site) === 'join' && site.get('callee')!.get('object');
  if (!list || !list.is('ArrayExpression')) return undefined;
  const separator = site.list('arguments')[0] ?? ',';
  return list.list('elements').flatMap((item, index) => (index > 0 ? [separator, item] : item));
}

/** What the site may be. `Values` does not follow the members of an enum. */
function valuesOf(site: Site, values: Values): Site[] {
  return values.of(site).map((value) => {
    const owner = isMember(value) ? value.get('object') : undefined;
    const declared = owner?.is('Identifier') ? values.scopes.bindingOf(owner)?.site : undefined;
    if (!declared?.is('TSEnumDeclaration')) return value;
    // Babel 8 gives an enum a body.
    const members = (declared.get('body') ?? declared).list('members');
    const named = members.find((one) => lastName(one.get('id')!) === keyOf(value.node));
    return named?.get('initializer') ?? value;
  });
}

function textsOf(site: Site, values: Values, depth: number): string[] {
  const text = literalText(site.node);
  if (text !== undefined) return [text];
  const parts = depth < MOST_DEPTH && partsOf(site);
  let texts = [''];
  for (const part of parts || [HOLE]) {
    const ends =
      typeof part === 'string'
        ? [part]
        : valuesOf(part, values).flatMap((value) => textsOf(value, values, depth + 1));
    const kept = ends.length > 0 && texts.length * ends.length <= MOST_TEXTS ? ends : [HOLE];
    texts = texts.flatMap((start) => kept.map((end) => start + end));
  }
  return texts;
}

/** A function stands for what it returns, also within `["$attrs", function () {}]`. */
function resultsOf(site: Site, values: Values, depth: number): Site[] {
  return (isFunction(site) ? [site] : valuesOf(site, values)).flatMap((value) => {
    const isTrusted = isCall(value) && calleeName(value) === 'trustAsResourceUrl';
    const inner = isFunction(value)
      ? returnedBy(value)
      : isTrusted
        ? value.list('arguments')
        : value.is('ArrayExpression')
          ? value.list('elements').slice(-1)
          : undefined;
    return inner && depth < MOST_DEPTH
      ? inner.flatMap((each) => resultsOf(each, values, depth + 1))
      : value;
  });
}

export function spellingsOf(site: Site, values: Values): Spelling[] {
  return resultsOf(site, values, 0).map((result) => ({
    site: result,
    texts: textsOf(result, values, 0),
  }));
}
