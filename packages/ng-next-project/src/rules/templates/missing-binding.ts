import { kebabCase } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { absentBindings } from '../../templates/names/bindings.js';
import { spanOfName } from '../../templates/names/elements.js';
import type { Binding } from '../../templates/views/bindings.js';
import type { Directive } from '../../templates/views/directives.js';
import type { TemplateModel } from '../../templates/template-model.js';
import { finding, type TemplateRule } from './rule.js';

/** An element leaves out a `=` binding that its directive assigns as it starts, which throws `nonassign`. */
export const missingBinding: TemplateRule = (model, file) =>
  model.elements(file).flatMap((bound) =>
    bound.directives.flatMap((directive) =>
      (directive.isLibrary ? [] : absentBindings(bound, directive)).flatMap((binding) => {
        const span =
          binding.mode === '=' && !binding.isOptional && firstWrite(binding, directive, model);
        if (!span) return [];
        const { name } = bound.element;
        const details = { element: name.lower, name: kebabCase(binding.attribute) };
        return {
          ...finding('missing-binding', spanOfName(name, bound.template, false), details),
          subject: binding.attribute,
          related: [{ span, message: 'It is assigned here.' }],
        };
      }),
    ),
  );

/** What a constructor assigns to its own binding, AngularJS overwrites, so that does no harm. */
function firstWrite(
  { writes, holder }: Binding,
  { view, links, options }: Directive,
  model: TemplateModel,
): Span | undefined {
  // `compile` may give the attribute a default.
  if (options.get('compile')) return undefined;
  const starters =
    holder === view.scope ? [...links, ...(view.controller?.members.callables ?? [])] : [];
  return writes.find(({ file, start }) => {
    const within = model.scripts.files.get(file)?.views.sureWrites.get(start);
    return (
      within &&
      (within.isHook ||
        starters.some(
          (one) => one?.declaration.file === file && one.declaration.offset === within.offset,
        ))
    );
  });
}
