import { symbolAt } from '../../model/member-symbol.js';
import { firstWord, normalize } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { isHtmlAttribute, isHtmlElement } from '../markup/html-names.js';
import { attributeOf, type Name } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import type { Template } from '../markup/template.js';
import type { BoundElement } from '../scopes/bound.js';
import { BUILT_IN_ELEMENTS } from '../views/built-in.js';
import { hasTemplate } from '../views/view.js';
import type { Context } from './context.js';
import { isAllowedName, resolveRegistered, resolveUnregistered, usersOf } from './registered.js';
import {
  ALLOWED,
  type Answer,
  expected,
  found,
  missing,
  type TemplateUse,
  unknown,
} from './use.js';

/** Leaves out a prefix such as `data-`, unless the name is as wrong with it as without. */
export function spanOfName({ lower, offset }: Name, { source }: Template, isFound: boolean): Span {
  const prefix = (isFound && /^(?:(?:x|data)[:_-])?(?:ng[:_-]attr[:_-])?/.exec(lower)?.[0]) || '';
  return source.spanAt(offset + prefix.length, offset + lower.length);
}

/** The name of an element that is not one of HTML's, in its start tag and in its end tag. */
export function elementUses(bound: BoundElement, context: Context): TemplateUse[] {
  const { element, template } = bound;
  const { name, isForeign, closingOffset } = element;
  const hasDirective = bound.directives.some((one) => one.name === name.normalized);
  if (((isForeign || isHtmlElement(name.lower)) && !hasDirective) || name.lower.includes(HOLE))
    return [];
  const answer = resolve(bound, context);
  const isFound = answer.resolution.is === 'found';
  const use = {
    kind: 'directive',
    name: name.normalized,
    spelling: 'dashed',
    element: bound,
    ...answer,
  } as const;
  const uses: TemplateUse[] = [
    { ...use, role: 'element', span: spanOfName(name, template, isFound) },
  ];
  if (closingOffset === undefined) return uses;
  const span = spanOfName({ ...name, offset: closingOffset }, template, isFound);
  return [...uses, { ...use, role: 'end-tag', span, isExpected: true }];
}

function resolve(bound: BoundElement, context: Context): Answer {
  const { registered, directives } = context;
  const { normalized: name, lower } = bound.element.name;
  if (BUILT_IN_ELEMENTS.has(name) || directives.matching(name, 'E').length > 0)
    return resolveRegistered('directive', name, usersOf(bound.template, context), context);
  const custom = registered.customElement(name);
  if (custom) return found(symbolAt('directive', name, custom));
  if (isAllowedName(name, context) || context.scripts.isAllowed(lower)) return ALLOWED;
  const isSlot = ({ slots }: { slots: string[] }): boolean =>
    slots.some((slot) => normalize(slot) === name);
  if (
    bound.parent?.directives.some(
      (one) => isSlot(one) || one.options.inner('transclude').keys().includes(name),
    )
  )
    return expected('It is a slot for transclusion.');
  if (name === lower && context.views.showing(bound.template).some(({ namespace }) => namespace))
    return expected('It is an element of SVG or MathML.');
  if (isPlainBox(bound, context)) return expected('It needs no directive.');
  if (directives.named(name).length > 0) return missing();
  if (registered.symbolOf('directive', name))
    return resolveRegistered('directive', name, usersOf(bound.template, context), context);
  const sibling =
    !takesData(bound, context) &&
    !registered.slipOf('directive', name) &&
    registered.customElementLike(name);
  if (!sibling) return resolveUnregistered('directive', name, context);
  const reason = `They may be web components that come with the one at ${context.files.host.displayPlace(sibling)}.`;
  return unknown({ reason, fix: 'Import them, or list them with --allow.', span: sibling });
}

/** Whether the element is there for a stylesheet, for code that looks it up, or for an attribute. */
function isPlainBox(bound: BoundElement, context: Context): boolean {
  const { element, directives } = bound;
  const { registered, selected } = context;
  const { normalized: name, lower } = element.name;
  const isBare = !takesData(bound, context);
  if (isBare && selected.has(lower)) return true;
  if (registered.slipOf('directive', name)) return false;
  // `<c:if>` and `<o:p>` are a server's or an editor's.
  if (lower.includes(':')) return true;
  if (directives.some(({ view, isLibrary }) => hasTemplate(view) || (!isLibrary && isBare)))
    return true;
  // `<btn class="btn">Save</btn>` has its name from its style.
  const classes = attributeOf(element, 'class')?.value.text.split(/\s+/) ?? [];
  if (!lower.includes('-') && classes.includes(lower) && element.children.length > 0) return true;
  const isOwn = registered.hasOwnPrefix('directive', name);
  // Apps make up boxes such as `<md-dialog-title>`, in the style of their library.
  const isStyled = directives.length > 0 || /^(md|ion)$/.test(firstWord(name));
  return isStyled && isBare && !isOwn && element.children.length > 0;
}

/** Whether it has an attribute that only a component would make sense of. */
function takesData({ element, unclaimed }: BoundElement, context: Context): boolean {
  const { registered, selected, scripts } = context;
  const finders = scripts.running.filter(({ views }) => views.selected.has(element.name.lower));
  return unclaimed.some(
    ({ name: attribute, value }) =>
      value.text !== '' &&
      !isHtmlAttribute(attribute.lower) &&
      !attribute.lower.startsWith('data-') &&
      !finders.some(({ views }) => views.attributesRead.has(attribute.lower)) &&
      !selected.hasAttribute(attribute.lower) &&
      !registered.unreadLibraryWith(attribute.normalized),
  );
}
