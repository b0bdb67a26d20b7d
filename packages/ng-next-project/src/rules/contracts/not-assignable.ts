import { findingAt } from '../../messages/findings.js';
import type { Finding } from '../../support/finding.js';
import { kebabCase } from '../../support/names.js';
import { isAssignable, writesTo } from '../../templates/contracts/assignments.js';
import { selfAndAncestors } from '../../templates/contracts/walk.js';
import { isGlobalAttribute } from '../../templates/markup/html-names.js';
import { attributeOf } from '../../templates/markup/parse.js';
import { spanOfWhole } from '../../templates/markup/snippets.js';
import { absentBindings } from '../../templates/names/bindings.js';
import type { BoundElement } from '../../templates/scopes/bound.js';
import type { BoundExpression } from '../../templates/scopes/scope.js';
import type { TemplateModel } from '../../templates/template-model.js';
import { type ContractRule, labelOf, severity, spanOfDirective } from './rule.js';

/** `ng-model` throws as soon as it is linked, unless its options make it call a function. */
function ofModel(
  bound: BoundElement,
  { source }: BoundExpression,
  model: TemplateModel,
): Finding[] {
  const hasOptions = selfAndAncestors(bound).some(({ element }) =>
    attributeOf(element, 'ngModelOptions'),
  );
  const mayInherit = (): boolean =>
    model.bound
      .elementsWith('ngModelOptions')
      .some(({ element }) => element.children.length > 0 && element.name.lower !== 'select');
  if (hasOptions || mayInherit()) return [];
  const what = `"${source.text.trim()}"`;
  const details = { directive: 'ng-model', what, attribute: 'it', otherwise: '' };
  return [findingAt('not-assignable', spanOfWhole(source), 'ngModel', details)];
}

function ofBinding(
  bound: BoundElement,
  expression: BoundExpression,
  model: TemplateModel,
): Finding[] {
  const { binding, source, program, references } = expression;
  const directive = bound.directives.find(
    ({ bindings }) => bindings.get(binding!.attribute) === binding,
  );
  if (!directive || directive.isLibrary) return [];
  // AngularJS stops watching a constant after the first digest.
  const isWatched = references.length > 0 && !program.oneTime;
  const writes = writesTo(binding!, directive, model).filter(
    ({ isAtStart }) => isWatched || isAtStart,
  );
  const write = writes.find(({ isSure }) => isSure) ?? writes.at(0);
  if (!write) return [];
  const details = {
    directive: labelOf(bound, directive.name),
    what: `"${source.text.trim()}"`,
    attribute: kebabCase(binding!.attribute),
    otherwise: ', or bind it with "<"',
  };
  const related = [{ span: write.span, message: 'It is assigned here.' }];
  const more = { ...severity(write.isSure), related };
  return [findingAt('not-assignable', spanOfWhole(source), binding!.attribute, details, more)];
}

/** What is assigned at the start without its attribute is `missing-binding`, and a stray attribute may be its old name. */
function ofAbsentBindings(bound: BoundElement, model: TemplateModel): Finding[] {
  const own = bound.directives.filter(
    ({ isLibrary, options }) => !isLibrary && !options.get('compile'),
  );
  if (own.length === 0 || bound.unclaimed.some(({ name }) => !isGlobalAttribute(name.lower)))
    return [];
  return own.flatMap((directive) =>
    absentBindings(bound, directive).flatMap((binding) => {
      const writes =
        binding.mode === '=' && !binding.isOptional ? writesTo(binding, directive, model) : [];
      const write = writes.find(({ isSure }) => isSure);
      if (!write || writes.some(({ isAtStart }) => isAtStart)) return [];
      const attribute = kebabCase(binding.attribute);
      const details = {
        directive: labelOf(bound, directive.name),
        what: `${attribute} when that is left out`,
        attribute,
        otherwise: ', or bind it with "=?"',
      };
      const more = {
        ...severity(false),
        related: [{ span: write.span, message: 'It is assigned here.' }],
      };
      return findingAt(
        'not-assignable',
        spanOfDirective(bound, directive.name),
        binding.attribute,
        details,
        more,
      );
    }),
  );
}

export const notAssignable: ContractRule = (model, file) =>
  model.elements(file).flatMap((bound) => [
    ...ofAbsentBindings(bound, model),
    ...bound.expressions.flatMap((expression) => {
      const { use, program, attribute, binding } = expression;
      if (use !== 'model' || program.statements.length === 0 || isAssignable(program)) return [];
      if (attribute === 'ngModel') return ofModel(bound, expression, model);
      return binding ? ofBinding(bound, expression, model) : [];
    }),
  ]);
