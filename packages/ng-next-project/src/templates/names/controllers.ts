import type { Value } from '../../summary/value.js';
import { normalize, withoutAlias } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { attributeOf } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import type { BoundElement } from '../scopes/bound.js';
import { spanOfWord, type View } from '../views/view.js';
import type { Context } from './context.js';
import { resolveRegistered, usersOf } from './registered.js';
import { type Answer, expected, type TemplateUse, unknown } from './use.js';

/** The name in `ng-controller`. */
export function controllerUses(element: BoundElement, context: Context): TemplateUse[] {
  const source = attributeOf(element.element, 'ngController')?.value;
  const name = source && withoutAlias(source.text);
  if (
    !name ||
    name.includes(HOLE) ||
    /[{<%@]/.test(name) ||
    name.includes(context.delimiters.start)
  )
    return [];
  const start = source.text.indexOf(name);
  const span = source.spanAt(start, start + name.length);
  // AngularJS goes on to look for the name, which may be a path, on the scope.
  const isOnScope = element.scope
    .parents()
    .some((scope) => scope.lookUp(name.split('.')[0]).definitions.length > 0);
  const answer = resolve(name, usersOf(element.template, context), isOnScope, context);
  return [
    { kind: 'controller', role: 'controller', name, span, spelling: 'exact', element, ...answer },
  ];
}

/** The options `controller` and `component`, where they are names. */
export function viewUses(
  { givenController, component, place, shown }: View,
  context: Context,
): TemplateUse[] {
  const { evaluator } = context.scripts;
  const namesIn = (given: Value | undefined): Pick<TemplateUse, 'name' | 'span' | 'spelling'>[] =>
    evaluator.all(given).flatMap((value) => {
      const name = withoutAlias(evaluator.text(value) ?? '');
      const span: Span | undefined = spanOfWord(value, name, 'first');
      // With `@`, an attribute names the controller.
      return /^@?$/.test(name)
        ? []
        : { name, span: span ?? place, spelling: span ? 'exact' : 'indirect' };
    });
  const controllers = namesIn(givenController).map((use): TemplateUse => {
    const answer = resolve(use.name, [place.file], false, context);
    return { ...use, kind: 'controller', role: 'controller', ...answer };
  });
  const components = namesIn(
    shown.by === 'unknown' || shown.by === 'directive' ? undefined : component,
  ).map((use): TemplateUse => {
    // A modal makes a tag of the name, and so takes one with dashes too.
    const isDashed = shown.by === 'modal' && use.name.includes('-');
    const name = isDashed ? normalize(use.name) : use.name;
    const spelling = isDashed && use.spelling === 'exact' ? 'dashed' : use.spelling;
    const answer = resolveRegistered('directive', name, [place.file], context);
    return { ...use, name, spelling, kind: 'directive', role: 'component', ...answer };
  });
  return [...controllers, ...components];
}

function resolve(name: string, users: string[], isOnScope: boolean, context: Context): Answer {
  const answer = resolveRegistered('controller', name, users, context);
  if (answer.resolution.is !== 'missing') return answer;
  if (isOnScope) return expected('It is looked up on the scope.');
  const span = context.scripts.running.find(({ views }) => views.allowsGlobals)?.views
    .allowsGlobals;
  const reason = 'The app lets any global function be a controller.';
  return span ? unknown({ reason, fix: 'Register the controllers.', span }) : answer;
}
