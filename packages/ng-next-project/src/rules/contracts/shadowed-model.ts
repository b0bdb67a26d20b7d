import { findingAt } from '../../messages/findings.js';
import { childScopeAround, loserOf } from '../../templates/contracts/shadows.js';
import { attributeOf } from '../../templates/markup/parse.js';
import type { BoundElement } from '../../templates/scopes/bound.js';
import type { BoundExpression } from '../../templates/scopes/scope.js';
import { type ContractRule } from './rule.js';

/** Other controls often change their model in place, which does no harm. */
const REPLACES_MODEL = /^(input|textarea)$|(select|checkbox|switch|radio-group|slider|picker)$/;

/** The markup hands the new value to a function, as in `ng-change="search(text)"`. */
function isHandedOn(name: string, { scope }: BoundExpression, all: BoundExpression[]): boolean {
  return all.some(
    (other) =>
      other.references.some(({ access }) => access === 'call') &&
      other.references.some(({ root, access }) => root.name === name && access === 'read') &&
      other.scope.lookUp(name).passed.concat(other.scope.real).includes(scope.real),
  );
}

function isLoopItem(name: string, { element }: BoundElement, { scope }: BoundExpression): boolean {
  const [definition] = scope.lookUp(name).definitions;
  return (
    /^(input|textarea|select)$/.test(element.name.lower) &&
    !['disabled', 'readonly', 'ngDisabled'].some((one) => attributeOf(element, one)) &&
    definition?.is === 'local' &&
    definition.type === 'item'
  );
}

export const shadowedModel: ContractRule = (model, file) =>
  model.elements(file).flatMap((bound) =>
    bound.expressions.flatMap((expression) => {
      const { references, attribute, use, source, scope } = expression;
      const isModel = attribute === 'ngModel' && REPLACES_MODEL.test(bound.element.name.lower);
      if (!isModel && use !== 'handler') return [];
      return references.flatMap(({ root, path, access }) => {
        if (path.length > 0 || access !== (isModel ? 'model' : 'write')) return [];
        const { name } = root;
        const cause = childScopeAround(bound, model);
        const isItem = isModel && isLoopItem(name, bound, expression);
        const loser = cause && (isItem ? 'the collection' : loserOf(name, bound, scope, model));
        if (!loser || isHandedOn(name, expression, model.bound.of(bound.template).expressions))
          return [];
        const details = { name, cause, loser, example: isItem ? `${name}.value` : `state.${name}` };
        return findingAt('shadowed-model', source.spanAt(root.start, root.end), name, details);
      });
    }),
  );
