import { findingAt } from '../../messages/findings.js';
import { kebabCase } from '../../support/names.js';
import { isPlain } from '../../templates/contracts/definitions.js';
import { slotsOf } from '../../templates/contracts/transclusion.js';
import type { MarkupNode } from '../../templates/markup/parse.js';
import { HOLE } from '../../templates/markup/snippets.js';
import { type ContractRule, labelOf, spanOfDirective } from './rule.js';

function mayFill(child: MarkupNode, name: string): boolean {
  return 'name' in child
    ? child.name.normalized === name
    : child.text.includes(HOLE) || /<[%?]|\{%/.test(child.text);
}

export const missingSlot: ContractRule = (model, file) =>
  model.elements(file).flatMap((bound) =>
    bound.directives.flatMap((directive) => {
      if (directive.slots.length === 0) return [];
      return [...(slotsOf(directive, model)?.values() ?? [])]
        .filter((name) => !name.startsWith('?'))
        .filter((name) => !bound.element.children.some((child) => mayFill(child, name)))
        .filter(() => isPlain(directive, model))
        .map((name) =>
          findingAt('missing-slot', spanOfDirective(bound, directive.name), name, {
            directive: labelOf(bound, directive.name),
            name: kebabCase(name),
          }),
        );
    }),
  );
