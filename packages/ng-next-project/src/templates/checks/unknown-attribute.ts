import { finding, hint, type Verdict } from '../findings.js';
import { isGlobalAttribute, isHtmlElement } from '../markup/html-names.js';
import type { Name } from '../markup/parse.js';
import {
  firstWord,
  isSwapOf,
  kebabCase,
  misspelt,
  normalize,
  similar,
} from '../../support/names.js';
import { attributeOf, type Compiled } from '../scopes/compile.js';
import {
  type CheckContext,
  doubtOfComputed,
  doubtOfUnread,
  isAllowedName,
  type MarkupCheck,
} from './context.js';

/** `userId` and `user-idd` for `user-id`, `ng-clik`, and what a component does not bind. */
export const unknownAttribute: MarkupCheck = (node, { source }, context) =>
  node.unclaimed.flatMap(({ name }): Verdict | [] => {
    if (isGlobalAttribute(name.lower) && !name.lower.startsWith('on') && !isCamelCased(name))
      return [];
    // Brackets and parentheses belong to a downgraded Angular component.
    if (/^[[(]|[{}<>"']/.test(name.lower) || isAllowedName(name.normalized, context)) return [];
    const fault = judge(name, node, context);
    if (!fault) return [];
    const isSelected = fault.code !== 'misspelt-binding' && context.mentions.has(name.lower);
    if (isSelected) return [];
    const place = source.placeAt(name.offset);
    if (fault.code === 'unbound-attribute') {
      const { computedAt } = context.registry.attributes;
      const shown = `${name.lower}="…"`;
      if (context.unread.length > 0) return doubtOfUnread(shown, place, context);
      if (computedAt) return doubtOfComputed(shown, place, computedAt, context);
    }
    const corrected = fault.meant && kebabCase(fault.meant);
    return finding(fault.code, place, {
      name: isCamelCased(name) ? name.written : name.lower,
      element: node.element!.name.lower,
      corrected: corrected ?? '',
      hint: hint(corrected),
    });
  });

const DOM_EVENT = /^on(click|change|input|submit|select|focus|blur|load|key|mouse|drag|drop)/;

interface Fault {
  code: 'misspelt-binding' | 'misspelt-directive' | 'unbound-attribute';
  meant?: string;
}

function isCamelCased({ written }: Name): boolean {
  return /[a-z][A-Z]/.test(written);
}

function judge(name: Name, node: Compiled, context: CheckContext): Fault | undefined {
  const { element, directives } = node;
  const { normalized, lower } = name;
  const bindings = directives.flatMap((directive) => [...directive.bindings.keys()]);
  // Code may read `attrs.donutratio`, whatever the binding is called.
  if (isCamelCased(name) && context.vocabulary.attributes.has(lower)) return undefined;
  if (isCamelCased(name) && bindings.includes(normalize(name.written)))
    return { code: 'misspelt-binding', meant: normalize(name.written) };
  // `onsave` is no event of the browser's.
  const run = lower.startsWith('on') && bindings.find((one) => one.toLowerCase() === lower);
  if (
    run &&
    !isHtmlElement(element!.name.lower) &&
    !attributeOf(element, run) &&
    !DOM_EVENT.test(lower)
  )
    return { code: 'misspelt-binding', meant: run };
  if (isGlobalAttribute(lower) || isReadByCode(name, context)) return undefined;

  // The other attributes of an element of HTML are its own affair.
  const isNative = element!.isForeign || isHtmlElement(element!.name.lower);
  const absent = bindings.filter((binding) => !attributeOf(element, binding));
  const slip =
    isNative && normalized === lower
      ? undefined
      : (misspelt(normalized, absent) ??
        context.usage.attributes.get(element!.name.normalized)?.meantBy(normalized));
  if (slip && !attributeOf(element, slip)) return { code: 'misspelt-binding', meant: slip };
  const directive = misspeltDirective(name, context);
  if (directive) return { code: 'misspelt-directive', meant: directive };

  const isClosed = directives.every(
    ({ isLibrary, hasAllBindings }) => !isLibrary && hasAllBindings,
  );
  const owner = directives.find((directive) => directive.name === element!.name.normalized);
  const isComponent = owner?.isComponent || owner?.view.reach === 'isolate';
  const isData = /^(data|x)[-:_]/.test(lower);
  if (isNative || !isClosed || !isComponent || isData || !directives.every((one) => one === owner))
    return undefined;
  return { code: 'unbound-attribute', meant: similar(normalized, absent) };
}

/** The prefix has to be right, as `ngf-pattern` belongs to another library than `ng-pattern`. */
function misspeltDirective(
  { normalized, written }: Name,
  { registry, unread, usage }: CheckContext,
): string | undefined {
  const intended = normalize(written);
  if (firstWord(intended) === intended || registry.attributes.all.has(normalized)) return undefined;
  const meant = registry.attributes.slipOf(normalized);
  const isNear = meant !== undefined && (meant === intended || misspelt(normalized, [meant], 1));
  if (!isNear || firstWord(meant) !== firstWord(intended)) return undefined;
  // Libraries borrow the prefix `ng`, and short names are all alike: `ng-csv` is not `ng-csp`.
  const words = kebabCase(normalized).split('-');
  const changed =
    kebabCase(meant)
      .split('-')
      .find((word) => !words.includes(word)) ?? '';
  const isShort = changed.length <= 3 && !isSwapOf(normalized, meant);
  const mayBeUnread =
    unread.includes(normalized) ||
    (unread.length > 0 && (isShort || usage.unclaimed.isCommon(normalized)));
  return mayBeUnread && meant !== intended ? undefined : meant;
}

function isReadByCode({ normalized, lower }: Name, { vocabulary }: CheckContext): boolean {
  const { attributes } = vocabulary;
  return (
    attributes.has(normalized) || attributes.has(lower) || vocabulary.selectors.has(`[${lower}]`)
  );
}
