import type { Model } from '../../project/model.js';
import { kebabCase, normalize } from '../../support/names.js';
import { isHtmlAttribute } from '../../templates/markup/html-names.js';
import { offsetIn, spanOfWhole } from '../../templates/markup/snippets.js';
import { BUILT_IN_ATTRIBUTES } from '../../templates/views/built-in.js';
import { anchorOf } from '../drift.js';
import { describeBinding } from '../hover.js';
import { labelOf } from '../labels.js';
import { type MarkupPlace, placeAtEnd } from './markup-place.js';
import { type Completion, named, type Offer, registeredAs, typedAtEnd } from './offer.js';

const IN_NAME = /[\w$]/;
const IN_MARKUP_NAME = /[\w:-]/;
const CLOSED_STRINGS = /'[^']*'|"[^"]*"/g;
const AFTER_ALIAS = /(?<![\w$.\])])([\w$]+)\s*\.\s*$/;

/** The markup of the template that holds the offset, up to there. */
function markupBefore(model: Model, file: string, offset: number): string | undefined {
  const sources = model.templates.templates(file).map(({ template }) => template.source);
  // A script inside a page comes after that page.
  const source = sources.findLast((one) => {
    const span = spanOfWhole(one);
    return span.file === file && span.start <= offset && offset <= span.end;
  });
  return source?.text.slice(0, offsetIn(source, offset));
}

function directivesFor(model: Model, restrict: 'E' | 'A'): Completion[] {
  const { directives } = model.templates;
  return registeredAs(model, 'directive')
    .filter(({ label }) => directives.matching(label, restrict).length > 0)
    .map((item) => ({ ...item, label: kebabCase(item.label) }));
}

function attributesFor(
  model: Model,
  { tag, attributes }: Extract<MarkupPlace, { in: 'tag' }>,
): Completion[] {
  const { directives } = model.templates;
  const present = attributes.map((name) => normalize(name.toLowerCase()));
  const bindings = [
    ...directives.matching(normalize(tag.toLowerCase()), 'E'),
    ...present.flatMap((name) => directives.matching(name, 'A')),
  ].flatMap((directive) => [...directive.bindings.values()]);
  const builtIn = [...BUILT_IN_ATTRIBUTES.keys()].filter((name) =>
    /^(ng|uiSref|uiView)/.test(name),
  );
  return [
    ...bindings.map((one): Completion => ({
      label: kebabCase(one.attribute),
      kind: 'binding',
      detail: describeBinding(one),
    })),
    ...directivesFor(model, 'A'),
    ...named('directive', builtIn.map(kebabCase)),
  ].filter(({ label }) => !present.includes(normalize(label)));
}

/** `before` ends where the name that is being typed starts. */
function inExpression(model: Model, file: string, offset: number, before: string): Completion[] {
  const code = before.replace(CLOSED_STRINGS, '0');
  if (/['"]/.test(code)) return [];
  if (/(?<!\|)\|\s*$/.test(code)) return registeredAs(model, 'filter');
  const inSight = model.scopeAt(file, offset)?.names ?? [];
  const alias = AFTER_ALIAS.exec(code.slice(-200))?.[1];
  const symbols = code.trimEnd().endsWith('.')
    ? (inSight.find(({ symbol }) => symbol.name === alias)?.members ?? [])
    : inSight.map(({ symbol }) => symbol);
  return symbols
    .filter(({ name }) => !/^(\$(on[A-Z]|doCheck|postLink|\$)|constructor$|#)/.test(name))
    .map((symbol) => ({ label: symbol.name, kind: symbol.kind, detail: labelOf(model, symbol) }));
}

/** The part of a text or a value that AngularJS reads as an expression, up to its end. */
function expressionIn(
  model: Model,
  place: Extract<MarkupPlace, { text: string }>,
): string | undefined {
  const { start, end } = model.templates.delimiters;
  const open = place.text.lastIndexOf(start);
  if (open >= 0 && !place.text.includes(end, open)) return place.text.slice(open + start.length);
  if (place.in === 'text') return undefined;
  const written = place.attributes.at(-1)!.toLowerCase();
  const name = normalize(written);
  const binding = model.templates.directives
    .named(normalize(place.tag.toLowerCase()))
    .map(({ bindings }) => bindings.get(name))
    .find(Boolean);
  const kind = BUILT_IN_ATTRIBUTES.get(name);
  const isText = binding ? binding.mode === '@' : kind ? kind === 'text' : isHtmlAttribute(written);
  return isText ? undefined : place.text;
}

/** The kind of name that a value holds by itself, as long as it is one word. */
function nameIn(place: MarkupPlace): 'state' | 'controller' | undefined {
  if (place.in !== 'value' || !/^[\w$.-]*$/.test(place.text)) return undefined;
  const attribute = normalize(place.attributes.at(-1)!.toLowerCase());
  return attribute === 'uiSref' ? 'state' : attribute === 'ngController' ? 'controller' : undefined;
}

export function completeMarkup(model: Model, file: string, offset: number): Offer | undefined {
  const { known, typed: unseen } = anchorOf(model, file, offset);
  const seen = markupBefore(model, file, known);
  if (seen === undefined) return undefined;
  const markup = seen + unseen;
  const offer = (typed: string, items: Completion[]): Offer => ({
    start: offset - typed.length,
    items,
  });
  const place = placeAtEnd(markup);
  if (place.in === 'comment') return undefined;
  if (place.in === 'tag-name')
    return offer(typedAtEnd(markup, IN_MARKUP_NAME), directivesFor(model, 'E'));
  if (place.in === 'tag')
    return offer(typedAtEnd(markup, IN_MARKUP_NAME), attributesFor(model, place));
  const kind = nameIn(place);
  if (kind) return offer(place.text, registeredAs(model, kind));
  const expression = expressionIn(model, place);
  if (expression === undefined) return undefined;
  const typed = typedAtEnd(expression, IN_NAME);
  return offer(
    typed,
    inExpression(model, file, known, expression.slice(0, expression.length - typed.length)),
  );
}
