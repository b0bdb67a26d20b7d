import { finding, hint } from '../findings.js';
import { isHtmlElement } from '../markup/html-names.js';
import { HOLE } from '../markup/snippets.js';
import { kebabCase, similar } from '../../support/names.js';
import { doubtOfName, isAllowedName, type MarkupCheck } from './context.js';

/** `<user-crad>` and `<userCard>`, which the browser shows as empty boxes. */
export const unknownElement: MarkupCheck = ({ element, directives }, { source }, context) => {
  if (!element || element.isForeign || isHtmlElement(element.name.lower)) return [];
  const { normalized: name, lower, written, offset } = element.name;
  const { elements } = context.registry;
  if (elements.all.has(name) || isAllowedName(name, context) || context.isAllowed(lower)) return [];
  // A directive in an attribute may be all that the element is there for.
  const slip = elements.slipOf(name) ?? context.usage.elements.meantBy(name);
  if (!slip && directives.length > 0) return [];
  // `<c:if>` and `<o:p>` are a server's or an editor's.
  if (lower.includes(HOLE) || (!slip && lower.includes(':'))) return [];

  const place = source.placeAt(offset);
  const use = { name, shown: `<${lower}>`, place, slip };
  if (context.vocabulary.queried.has(lower) || context.mentions.has(lower)) return [];
  const doubt = doubtOfName(use, 'elements', context);
  if (doubt) return [doubt];
  const isAttribute = context.registry.matching(name, 'A').length > 0;
  const other = slip ?? similar(name, elements.all);
  const suggestion = isAttribute ? `<div ${kebabCase(name)}>` : other && `<${kebabCase(other)}>`;
  const shown = written === written.toUpperCase() ? lower : written;
  return [finding('unknown-element', place, { name: shown, hint: hint(suggestion) })];
};
