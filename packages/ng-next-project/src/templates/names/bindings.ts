import { misspelt, normalize, similar } from '../../support/names.js';
import { isGlobalAttribute, isHtmlElement } from '../markup/html-names.js';
import { type Attribute, attributeOf, type Name } from '../markup/parse.js';
import { parseExpression } from '../expressions/index.js';
import type { BoundElement } from '../scopes/bound.js';
import { referencesIn } from '../scopes/references.js';
import type { Binding } from '../views/bindings.js';
import type { Directive } from '../views/directives.js';
import { referencesToBinding } from './binding-references.js';
import type { Context } from './context.js';
import { type Answer, missing, unknown, type UseOf } from './use.js';

export type AttributeAnswer = Answer & Pick<UseOf<'attribute'>, 'kind' | 'fault' | 'lacking'>;

const DOM_EVENT = /^on(click|change|input|submit|select|focus|blur|load|key|mouse|drag|drop)/;

export function isCamelCased({ written }: Name): boolean {
  return /[a-z][A-Z]/.test(written);
}

/** The bindings of a directive that an element has no attribute for. */
export function absentBindings({ element }: BoundElement, { bindings }: Directive): Binding[] {
  const given = element.attributes.map(({ name }) =>
    name.normalized.replace(/^ngAttr(.)/, (_, first: string) => first.toLowerCase()),
  );
  return [...bindings.values()].filter(({ attribute }) => !given.includes(attribute));
}

/** The binding that `userId`, `onsave` or `user-idd` is meant to be. */
export function misspeltBinding(
  name: Name,
  bound: BoundElement,
  isRead: boolean,
): string | undefined {
  const { element, directives } = bound;
  const { normalized, lower, written } = name;
  if (directives.length === 0) return undefined;
  if (directives.some(({ isDowngraded }) => isDowngraded) && /^[[(]/.test(lower))
    return isCamelCased(name) ? written : undefined;
  // Code may read `attrs.donutratio`, whatever the binding is called.
  if (isRead) return undefined;
  if (isCamelCased(name) && directives.some(({ bindings }) => bindings.has(normalize(written))))
    return normalize(written);
  const absent = directives
    .flatMap((one) => absentBindings(bound, one))
    .map((one) => one.attribute);
  const isNative = element.isForeign || isHtmlElement(element.name.lower);
  // `onsave` is no event of the browser's.
  if (lower.startsWith('on') && !isNative && !DOM_EVENT.test(lower)) {
    const run = absent.find((one) => one.toLowerCase() === lower);
    if (run) return run;
  }
  // The other attributes of an element of HTML are its own affair.
  return isGlobalAttribute(lower) || (isNative && normalized === lower)
    ? undefined
    : misspelt(
        normalized,
        isNative || attributeOf(element, 'class') ? absent : [...absent, 'class'],
      );
}

/** An attribute that the project's own directive does not bind, where it is all that could. */
export function unboundAttribute(
  attribute: Attribute,
  bound: BoundElement,
  context: Context,
): AttributeAnswer | undefined {
  const { element, directives } = bound;
  const { normalized, lower } = attribute.name;
  const owner = directives.find(
    ({ bindings, isComponent, scope }) => bindings.size > 0 || isComponent || scope === 'isolate',
  );
  if (!owner || owner.isLibrary || !directives.every((one) => one.hasAllBindings || one.isLibrary))
    return undefined;
  const absent = absentBindings(bound, owner);
  const causes = context.registered.causesOf('directive', normalized, 'A');
  const mayBeDirective =
    context.registered.unreadLibraryWith(normalized) !== undefined ||
    (causes.length > 0 &&
      (isHtmlElement(element.name.lower) ||
        context.registered.hasOwnPrefix('directive', normalized)));
  const lacking = mayBeDirective ? [] : lackingFor(attribute, bound, owner, context);
  const suggestion = similar(
    normalized,
    absent.map((one) => one.attribute),
  );
  if (lacking.length > 0) {
    const only = lacking.length === 1 ? lacking[0].attribute : undefined;
    return { kind: 'binding', fault: 'renamed-binding', lacking, ...missing(suggestion ?? only) };
  }
  const isAlone =
    owner.name === element.name.normalized && directives.every((one) => one === owner);
  const isData = /^(data|x)[-:_]/.test(lower) || isGlobalAttribute(lower);
  if (
    !isAlone ||
    isData ||
    isHtmlElement(element.name.lower) ||
    context.selected.hasAttribute(lower)
  )
    return undefined;
  return {
    kind: 'binding',
    fault: 'unbound',
    ...(causes.length > 0 ? unknown(...causes) : missing(suggestion)),
  };
}

/**
 * The bindings that the attribute may once have been. One that is optional, or that takes text, is
 * left out on purpose all the time, so it counts only if no markup at all gives it.
 */
function lackingFor(
  attribute: Attribute,
  bound: BoundElement,
  owner: Directive,
  context: Context,
): Binding[] {
  const { name, value } = attribute;
  const data = dataIn(attribute, bound, context);
  const isHtmls = isGlobalAttribute(name.lower) || name.lower.startsWith('data-');
  if (
    value.text === '' ||
    (isHtmls && data !== 'expression') ||
    /^(class|style|aria-)/.test(name.lower)
  )
    return [];
  const isNeverGiven = ({ attribute: wanted }: Binding): boolean =>
    !context.bound.elementsWith(owner.name).some(({ element }) => attributeOf(element, wanted));
  const fits = ({ mode }: Binding): boolean =>
    mode === '@'
      ? data !== 'expression'
      : data !== 'interpolation' && parseExpression(value.text).ok;
  return absentBindings(bound, owner).filter(
    (binding) =>
      fits(binding) &&
      !hasDefault(binding, owner, context) &&
      // AngularJS drops that prefix from an attribute, so nobody gives such a binding.
      !/^data[A-Z]/.test(binding.attribute) &&
      isUsed(binding, name.normalized, owner, context) &&
      ((data !== undefined && !binding.isOptional) || isNeverGiven(binding)),
  );
}

/** How the attribute hands over what is on the scope, if it does. */
function dataIn(
  { value }: Attribute,
  { scope, expressions }: BoundElement,
  context: Context,
): 'expression' | 'interpolation' | undefined {
  if (expressions.some(({ source, use }) => source === value && use === 'interpolation'))
    return 'interpolation';
  const parsed = value.text.includes(context.delimiters.start)
    ? undefined
    : parseExpression(value.text);
  const references = parsed?.ok
    ? referencesIn({ program: parsed.value, source: value, use: 'value' })
    : [];
  return references.some(({ root }) => scope.lookUp(root.name).definitions.length > 0)
    ? 'expression'
    : undefined;
}

function hasDefault({ property }: Binding, { view }: Directive, { scripts }: Context): boolean {
  return [...view.files].some((file) =>
    scripts.files.get(file)?.views.membersDefaulted.has(property),
  );
}

/** A React component is taken to use its props. The code may also still go by the `former` name. */
function isUsed(binding: Binding, former: string, directive: Directive, context: Context): boolean {
  const isRead = (name: string): boolean =>
    [...directive.view.files].some((file) =>
      context.scripts.files.get(file)?.views.membersRead.has(name),
    );
  return (
    !binding.holder ||
    [binding.property, former].some(
      (name) => isRead(name) || referencesToBinding(name, directive, context).length > 0,
    )
  );
}
