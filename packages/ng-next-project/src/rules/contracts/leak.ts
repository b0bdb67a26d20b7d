import { findingAt } from '../../messages/findings.js';
import type { Subscription } from '../../summary/contracts/facts.js';
import type { Callable } from '../../summary/value.js';
import { codeOfDirective, directiveOf, factsIn } from '../../templates/contracts/definitions.js';
import { Lifetimes } from '../../templates/contracts/lifetimes.js';
import type { ContractRule } from './rule.js';

/** A listener on the root scope, or an `$interval`, that outlives the view whose code started it. */
export const leak: ContractRule = (model, file) => {
  const { scripts } = model;
  const summaries = file === undefined ? scripts.running : [scripts.files.get(file)];
  if (!summaries.some((summary) => summary?.contracts?.subscriptions.length)) return [];
  const lifetimes = new Lifetimes(model);
  const startedBy = (code: Callable[] = [], mayEnd: () => boolean): Subscription[] => {
    const isUsedElsewhere = ({ member, span }: Subscription): boolean =>
      member !== undefined &&
      code.some(
        ({ declaration }) =>
          declaration.file !== span.file &&
          scripts.files.get(declaration.file)?.views.membersRead.has(member),
      );
    const started = factsIn(code, scripts, ({ subscriptions }) => subscriptions).filter(
      (one) => !isUsedElsewhere(one),
    );
    return started.some(({ span }) => (file ?? span.file) === span.file) && mayEnd() ? started : [];
  };
  const ofViews = model.views.all.flatMap((view) => {
    const directive = directiveOf(view, model);
    const code = directive ? codeOfDirective(directive) : view.controller?.members.callables;
    return startedBy(code, () => lifetimes.viewMayEnd(view));
  });
  const ofElements = model.bound
    .elementsWith('ngController')
    .flatMap((bound) =>
      startedBy(bound.controller?.controller?.members.callables, () =>
        lifetimes.elementMayEnd(bound),
      ),
    );
  return [...new Set([...ofViews, ...ofElements])].map(({ kind, span }) =>
    findingAt(`${kind}-leak`, span, kind === 'listener' ? '$rootScope' : '$interval', {}),
  );
};
