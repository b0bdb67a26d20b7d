import { ANGULAR } from '../../libraries/angularjs.js';
import { JQUERY } from '../../libraries/jquery.js';
import type { Versioned } from '../../libraries/versioned.js';
import { findingAt } from '../../messages/findings.js';
import { directiveOf } from '../../templates/contracts/definitions.js';
import { isHtmlElement } from '../../templates/markup/html-names.js';
import { hasDirective } from '../../templates/markup/parse.js';
import type { Template } from '../../templates/markup/template.js';
import type { BoundElement } from '../../templates/scopes/bound.js';
import type { TemplateModel } from '../../templates/template-model.js';
import { hasTemplate } from '../../templates/views/view.js';
import { type ContractRule, replacing, severity } from './rule.js';

const REST_OF_TAG = /((?:"[^"]*"|'[^']*'|[^>"'])*?)\s*\/>/y;
const FILLERS = ['ngInclude', 'ngTransclude', 'ngView', 'uiView', 'ngBind', 'ngBindHtml'];

/** jQuery before 3.5 adds the end tag, and so did jqLite before 1.8 where it made new elements. */
function mayBeClosedFor(template: Template, model: TemplateModel): boolean {
  if (template.isPage) return false;
  const { versions } = model.scripts;
  const { file } = template.place;
  const mayBeBefore = (library: Versioned, version: string): boolean =>
    !versions.isAtLeast(library, version, file) && versions.sightingsOf(library, file).length > 0;
  if (mayBeBefore(JQUERY, '3.5')) return true;
  const isMadeAnew = model.views
    .showing(template)
    .some(
      (view) =>
        view.compiled.length > 0 ||
        /^(modal|unknown)$/.test(view.shown.by) ||
        directiveOf(view, model)?.options.isTrue('replace'),
    );
  return isMadeAnew && mayBeBefore(ANGULAR, '1.8');
}

/** Whether a directive puts other content in the place of the element's own. */
function isFilled({ element, directives }: BoundElement): boolean {
  return (
    FILLERS.some((name) => hasDirective(element, name)) ||
    directives.some(({ view, options }) => hasTemplate(view) && !options.get('transclude'))
  );
}

export const selfClosedElement: ContractRule = (model, file) =>
  model.elements(file).flatMap((bound) => {
    const { element, template, directives } = bound;
    const { name, isSelfClosed, isForeign, children, closingOffset } = element;
    if (!isSelfClosed || isForeign || children.length === 0) return [];
    const isNative = isHtmlElement(name.lower);
    const isLost = isFilled(bound);
    // An end tag of HTML may have been meant for an element further out.
    if (isNative ? !isLost : closingOffset !== undefined) return [];
    if (directives.length === 0 && !isLost) return [];

    const { source } = template;
    REST_OF_TAG.lastIndex = name.offset;
    const rest = REST_OF_TAG.exec(source.text);
    const mark = rest && source.spanAt(name.offset + rest[1].length, name.offset + rest[0].length);
    const edits =
      mark && closingOffset === undefined ? replacing(mark, `></${name.written}>`) : undefined;
    const isSure = isLost && closingOffset === undefined && !mayBeClosedFor(template, model);
    const span = source.spanAt(name.offset, name.offset + name.lower.length);
    const details = { name: name.lower, result: isLost ? ', and is replaced' : '' };
    return findingAt('self-closed-element', span, name.normalized, details, {
      ...severity(isSure),
      edits,
    });
  });
