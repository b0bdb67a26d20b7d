import type { Place } from '../../support/finding.js';
import type { Evaluator } from '../../model/evaluator.js';
import { finding, type Verdict } from '../findings.js';
import { misspelt } from '../../support/names.js';
import { attributeOf } from '../scopes/compile.js';
import type { CheckContext, MarkupCheck } from './context.js';

/** `ng-controller="UserCtlr"`. A name that is like no other may be registered out of sight. */
export const unknownController: MarkupCheck = ({ element }, _, context) => {
  const source = attributeOf(element, 'ngController')?.value;
  return source ? judge(source.text, (offset) => source.placeAt(offset), context) : [];
};

/** The same for the option `controller` of a component, route or modal. */
export function unknownControllersOfViews(evaluator: Evaluator, context: CheckContext): Verdict[] {
  return context.registry.views
    .flatMap(({ givenController }) => evaluator.all(givenController))
    .flatMap((value) =>
      value.kind === 'text' ? judge(value.text, () => value.place, context) : [],
    );
}

function judge(text: string, placeAt: (offset: number) => Place, context: CheckContext): Verdict[] {
  const { controllers } = context.registry;
  const match = /[^\s]+/.exec(text);
  const name = match?.[0] ?? '';
  const { functions, written } = context.vocabulary;
  // AngularJS goes on to look for the name, which may be a path, on the scope.
  const member = name.split('.').at(-1)!;
  const mayExist = controllers.all.has(name) || functions.has(member) || written.has(member);
  const meant =
    mayExist || context.isAllowed(name) ? undefined : misspelt(name, controllers.all, 1);
  return meant ? [finding('unknown-controller', placeAt(match!.index), { name, meant })] : [];
}
