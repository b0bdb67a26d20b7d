import type { Span } from '../../support/span.js';
import type { Program } from '../expressions/index.js';
import { referencesToBinding } from '../names/binding-references.js';
import type { Context } from '../names/context.js';
import type { Binding } from '../views/bindings.js';
import type { Directive } from '../views/directives.js';
import { codeOfDirective, touchesOf } from './definitions.js';
import { isGuarded } from './walk.js';

export interface BindingWrite {
  span: Span;
  /** No condition stands in its way. */
  isSure: boolean;
  /** It comes before the first digest. */
  isAtStart: boolean;
}

export function isAssignable({ statements }: Program): boolean {
  return statements.length === 1 && /^(Identifier|Member|Index)$/.test(statements[0].type);
}

/** Where a directive gives a binding a value of its own. It leaves out defaults. */
export function writesTo(binding: Binding, directive: Directive, context: Context): BindingWrite[] {
  const { scripts, views, bound } = context;
  const { view } = directive;
  const isOnScope = binding.holder === view.scope;
  // AngularJS overwrites what a constructor assigns.
  const constructors = isOnScope ? [] : (binding.holder?.callables ?? []);
  const code = codeOfDirective(directive);
  const inScripts = touchesOf(binding, directive, scripts, ({ writes }) => writes)
    .filter(({ when }) => when !== 'default')
    .filter(({ within }) => !constructors.some(({ declaration }) => declaration.offset === within))
    .map(({ span, when, within, isInHook }) => ({
      span,
      isSure: when === 'always',
      isAtStart: isInHook || code.some(({ declaration }) => declaration.offset === within),
    }));

  const templates = views.templatesOf(view);
  const inMarkup = referencesToBinding(binding.property, directive, context).flatMap(
    ({ expression, reference: { root, path, access } }) => {
      const isWritten =
        access === 'write' || (access === 'model' && expression.attribute === 'ngModel');
      if (!isWritten || path.length !== (isOnScope ? 0 : 1)) return [];
      const host = templates
        .flatMap((template) => bound.of(template).elements)
        .find(({ expressions }) => expressions.includes(expression));
      if (!host) return [];
      // A name with no dot is assigned on the nearest scope.
      if (isOnScope && expression.scope.real !== bound.of(host.template).root) return [];
      const span = expression.source.spanAt(root.start, (path[0] ?? root).end);
      return { span, isSure: !isGuarded(host), isAtStart: false };
    },
  );
  return [...inScripts, ...inMarkup];
}
