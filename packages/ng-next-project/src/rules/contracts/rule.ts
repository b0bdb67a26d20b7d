import type { Finding } from '../../support/finding.js';
import { kebabCase } from '../../support/names.js';
import type { Span, TextEdit } from '../../support/span.js';
import { attributeOf } from '../../templates/markup/parse.js';
import { spanOfName } from '../../templates/names/elements.js';
import type { BoundElement } from '../../templates/scopes/bound.js';
import type { TemplateModel } from '../../templates/template-model.js';

/** Gives the findings in one file, or in all. It may give some of other files too. */
export type ContractRule = (model: TemplateModel, file?: string) => Finding[];

/** A fault is an error only where it is sure to happen. */
export function severity(isSure: boolean): Pick<Finding, 'severity'> {
  return { severity: isSure ? 'error' : 'warning' };
}

export function replacing({ file, start, end }: Span, text: string): TextEdit[] {
  return [{ file, start, end, text }];
}

/** Where an element names a directive, as an attribute or else by its own name. */
export function spanOfDirective({ element, template }: BoundElement, name: string): Span {
  return spanOfName((attributeOf(element, name) ?? element).name, template, false);
}

/** As that element writes it. */
export function labelOf({ element }: BoundElement, name: string): string {
  return element.name.normalized === name ? `<${kebabCase(name)}>` : kebabCase(name);
}
