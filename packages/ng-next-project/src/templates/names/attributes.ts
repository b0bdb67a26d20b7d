import { firstWord, isSwapOf, kebabCase, misspelt, normalize } from '../../support/names.js';
import { isGlobalAttribute, isHtmlAttribute, isHtmlElement } from '../markup/html-names.js';
import type { Attribute, Name } from '../markup/parse.js';
import type { BoundElement } from '../scopes/bound.js';
import { misspeltBinding, unboundAttribute, type AttributeAnswer } from './bindings.js';
import type { Context } from './context.js';
import { spanOfName } from './elements.js';
import { isAllowedName, resolveRegistered, usersOf } from './registered.js';
import { bindingSymbol } from './symbols.js';
import { found, missing, type TemplateUse, unknown } from './use.js';

/** The attributes that name a directive or a binding, or that seem meant to. */
export function attributeUses(element: BoundElement, context: Context): TemplateUse[] {
  return element.element.attributes.flatMap((attribute) => {
    const name = attribute.name.normalized.replace(/^ngAttr(.)/, (_, first: string) =>
      first.toLowerCase(),
    );
    const isUnclaimed = element.unclaimed.includes(attribute);
    const answers = isUnclaimed
      ? [judge(attribute, element, context) ?? []].flat()
      : claims(name, element, context);
    return answers.map((answer): TemplateUse => {
      const span = spanOfName(attribute.name, element.template, answer.resolution.is === 'found');
      return { ...answer, role: 'attribute', name, span, spelling: 'dashed', element, attribute };
    });
  });
}

function claims(
  name: string,
  { directives, template }: BoundElement,
  context: Context,
): AttributeAnswer[] {
  const answers: AttributeAnswer[] = [];
  if (directives.some((one) => one.name === name && one.restrict.includes('A')))
    answers.push({
      kind: 'directive',
      ...resolveRegistered('directive', name, usersOf(template, context), context),
    });
  const symbols = directives.flatMap((one) =>
    one.bindings.has(name) ? bindingSymbol(one.bindings.get(name)!, one) : [],
  );
  if (symbols.length > 0) answers.push({ kind: 'binding', ...found(...symbols) });
  return answers;
}

function judge(
  attribute: Attribute,
  bound: BoundElement,
  context: Context,
): AttributeAnswer | undefined {
  const { name } = attribute;
  const { normalized, lower } = name;
  const { registered, selected } = context;
  if (/[{}<>"']/.test(lower) || isAllowedName(normalized, context)) return undefined;
  // Brackets and parentheses belong to a downgraded Angular component.
  if (/^[[(]/.test(lower) && !bound.directives.some(({ isDowngraded }) => isDowngraded))
    return undefined;
  const isRead = isReadByCode(name, bound, context);
  const slip = misspeltBinding(name, bound, isRead);
  if (slip) return { kind: 'binding', fault: 'misspelt-binding', ...missing(slip) };
  if (isRead || /^[[(]/.test(lower)) return undefined;
  if (isGlobalAttribute(lower)) return unboundAttribute(attribute, bound, context);

  const symbol = registered.symbolOf('directive', normalized);
  if (symbol && context.directives.named(normalized).length === 0) {
    const answer = resolveRegistered(
      'directive',
      normalized,
      usersOf(bound.template, context),
      context,
    );
    return { kind: 'directive', fault: 'own-prefix', ...answer };
  }
  const meant = symbol ? undefined : misspeltDirective(name, context);
  if (meant)
    return selected.hasAttribute(lower)
      ? undefined
      : { kind: 'directive', fault: 'misspelt-directive', ...missing(meant) };
  const isNative = bound.element.isForeign || isHtmlElement(bound.element.name.lower);
  if (isNative && isHtmlAttribute(lower)) return undefined;
  const unbound = unboundAttribute(attribute, bound, context);
  if (unbound?.fault === 'renamed-binding') return unbound;
  if (!symbol && isOwnDirective(attribute, bound, context)) {
    const causes = registered.causesOf('directive', normalized, 'A');
    return {
      kind: 'directive',
      fault: 'own-prefix',
      ...(causes.length > 0 ? unknown(...causes) : missing()),
    };
  }
  return unbound;
}

/** Whether its prefix says that it is one of the project's directives, and nothing says otherwise. */
function isOwnDirective({ name }: Attribute, bound: BoundElement, context: Context): boolean {
  const { registered, selected, scripts } = context;
  const { element, directives } = bound;
  // It may be the binding of an element that is missing itself, or an option of a directive.
  const isKnown =
    isHtmlElement(element.name.lower) ||
    directives.some((one) => one.name === element.name.normalized);
  return (
    isKnown &&
    registered.hasOwnPrefix('directive', name.normalized) &&
    !directives.some((one) => !one.hasAllBindings || name.normalized.startsWith(one.name)) &&
    !registered.customElement(name.normalized) &&
    !context.directives.own().some(({ bindings }) => bindings.has(name.normalized)) &&
    !selected.hasAttribute(name.lower) &&
    !scripts.running.some(({ views }) => isIn(views.attributesRead, name))
  );
}

/** The prefix has to be right, as `ngf-pattern` belongs to another library than `ng-pattern`. */
function misspeltDirective(
  { normalized, written, lower }: Name,
  context: Context,
): string | undefined {
  const { registered, scripts } = context;
  const intended = normalize(written);
  if (firstWord(intended) === intended) return undefined;
  const meant = registered.slipOf('directive', normalized);
  const isNear = meant !== undefined && (meant === intended || misspelt(normalized, [meant], 1));
  if (!isNear || firstWord(meant) !== firstWord(intended)) return undefined;
  if (scripts.running.some(({ views }) => isIn(views.attributesRead, { normalized, lower })))
    return undefined;
  // A library that was not read may well have `ng-csv` beside `ng-csp`.
  const words = kebabCase(normalized).split('-');
  const changed =
    kebabCase(meant)
      .split('-')
      .find((word) => !words.includes(word)) ?? '';
  const isShort = changed.length <= 3 && !isSwapOf(normalized, meant);
  const mayBeUnread =
    scripts.unread.modules.includes(normalized) ||
    (isShort && registered.causesOf('directive', normalized, 'A').length > 0);
  return mayBeUnread && meant !== intended ? undefined : meant;
}

const isIn = (names: ReadonlySet<string>, name: Pick<Name, 'normalized' | 'lower'>): boolean =>
  names.has(name.normalized) || names.has(name.lower);

/** By the code of a directive on the element, or of one on its parent. */
function isReadByCode(
  name: Name,
  { directives, parent }: BoundElement,
  { scripts }: Context,
): boolean {
  return [...directives, ...(parent?.directives ?? [])].some(({ view, isLibrary }) =>
    [...view.files].some((file) => {
      const names = scripts.files.get(file)?.views.attributesRead;
      return names !== undefined && (isIn(names, name) || (!isLibrary && names.has('*')));
    }),
  );
}
