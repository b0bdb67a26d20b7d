import { addTo } from 'ng-next-core';
import { CHANGES } from '../../libraries/changes.js';
import type { Change, MarkupSign } from '../../libraries/versioned.js';
import type { OldUse } from '../../summary/old-apis/facts.js';
import { type Attribute, attributeOf } from '../../templates/markup/parse.js';
import { HOLE } from '../../templates/markup/snippets.js';
import type { BoundElement } from '../../templates/scopes/bound.js';
import { findingsOfChanges } from '../changes.js';
import type { TemplateRule } from './rule.js';

const BY_ATTRIBUTE = new Map<string, Change[]>();
for (const change of CHANGES.keys())
  for (const name of change.markup?.attributes ?? []) addTo(BY_ATTRIBUTE, name, change);

/** Markup that relies on what its version of AngularJS no longer does. */
export const oldMarkup: TemplateRule = (model, file) => {
  const uses: OldUse[] = [];
  for (const bound of model.elements(file)) {
    for (const attribute of bound.element.attributes) {
      for (const change of BY_ATTRIBUTE.get(attribute.name.normalized) ?? []) {
        if (!fits(change.markup!, attribute, bound)) continue;
        // An app may bring a directive back.
        const isOwn =
          change.effect === 'fails' && model.directives.named(attribute.name.normalized).length > 0;
        if (!isOwn) uses.push(useOf(change, attribute, bound));
      }
    }
  }
  return findingsOfChanges(uses, model.scripts);
};

function fits(sign: MarkupSign, { value }: Attribute, { element }: BoundElement): boolean {
  return (
    sign.element?.test(element.name.lower) !== false &&
    sign.value?.test(value.text) !== false &&
    !value.text.includes(HOLE) &&
    Object.entries(sign.beside ?? {}).every(([name, wanted]) => {
      const other = attributeOf(element, name);
      return typeof wanted === 'boolean'
        ? wanted === Boolean(other)
        : wanted.test(other?.value.text ?? '');
    })
  );
}

/** It points at the part of the value that has a replacement, or else at the name. */
function useOf(change: Change, { name, value }: Attribute, { template }: BoundElement): OldUse {
  const part = change.becomes && change.markup!.value?.exec(value.text);
  const span = part
    ? value.spanAt(part.index, part.index + part[0].length)
    : template.source.spanAt(name.offset, name.offset + name.written.length);
  return { change, name: name.lower, span };
}
