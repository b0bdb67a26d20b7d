import { hasDirective } from '../markup/parse.js';
import type { Context } from '../names/context.js';
import type { BoundElement } from '../scopes/bound.js';
import type { Directive } from '../views/directives.js';
import { directiveOf, isPlain } from './definitions.js';

/** What a directive asks of its element. */
interface Claim {
  name: string;
  /** `NaN` if it cannot be read. */
  priority: number;
  scope?: 'child' | 'isolate';
  hasTemplate?: boolean;
  /** `ng-if` and `ng-repeat` do not count, as AngularJS lets them share an element. */
  transcludes?: boolean;
  /** What becomes of the directives of a lower priority. */
  rest?: 'compiled-apart' | 'dropped';
}

export interface Clash {
  first: string;
  second: string;
  what: 'scope' | 'template' | 'transclusion';
}

const wrapper = (priority: number, transcludes: boolean): Omit<Claim, 'name'> => ({
  priority,
  transcludes,
  rest: 'compiled-apart',
});

const BUILT_IN = new Map(
  Object.entries<Omit<Claim, 'name'>>({
    ngSwitchWhen: wrapper(1200, true),
    ngSwitchDefault: wrapper(1200, true),
    ngRepeat: wrapper(1000, false),
    ngIf: wrapper(600, false),
    ngController: { priority: 500, scope: 'child' },
    ngInclude: wrapper(400, true),
  }),
);

function builtInOf(written: string): Claim | undefined {
  const name = written.endsWith('Start') ? written.slice(0, -'Start'.length) : written;
  const claim = BUILT_IN.get(name);
  return claim && { ...claim, name };
}

const NUMBER_AFTER_KEY = /^['"]?\s*[:=]\s*(-?\d+)\s*[,;}\n]/;

/** A summary keeps no numbers, so this one is read from the text. */
function priorityOf({ options }: Directive, { scripts }: Context): number {
  if (!options.keys().includes('priority')) return 0;
  const key = options.siteOf('priority');
  const after = key && scripts.files.get(key.file)?.text.slice(key.end, key.end + 40);
  return Number(NUMBER_AFTER_KEY.exec(after ?? '')?.[1]);
}

function claimOf(directive: Directive, context: Context): Claim {
  const { name, options, isComponent, view } = directive;
  const { evaluator } = context.scripts;
  const transclude = evaluator.only(options.get('transclude'));
  const wraps = options.text('transclude') === 'element';
  const scope = evaluator.only(options.get('scope'));
  const isScopeKnown = scope ? /^(flag|shape)$/.test(scope.kind) : !options.get('scope');
  const template = evaluator.only(view.template ?? view.templateUrl);
  return {
    name,
    priority: isComponent ? 0 : priorityOf(directive, context),
    scope: directive.scope !== 'shared' && isScopeKnown ? directive.scope : undefined,
    hasTemplate: template !== undefined && evaluator.text(template) !== '',
    transcludes:
      (wraps || /^(flag|shape)$/.test(transclude?.kind ?? '')) &&
      !options.get('$$tlb') &&
      !!options.get('transclude'),
    rest: wraps
      ? 'compiled-apart'
      : !isComponent && options.get('terminal')
        ? 'dropped'
        : undefined,
  };
}

/** Of several definitions under one name, it is seldom known which of them run. */
function claimsOn({ element, directives }: BoundElement, context: Context): Claim[] {
  const builtIn = [element, ...element.attributes].flatMap(
    ({ name }) => builtInOf(name.normalized) ?? [],
  );
  const distinct = [...new Set(directives)];
  const own = distinct
    .filter((one) => distinct.every((other) => other === one || other.name !== one.name))
    .map((one) => claimOf(one, context));
  return [...builtIn, ...own].sort((a, b) => b.priority - a.priority || (a.name < b.name ? -1 : 1));
}

/** With `replace`, a directive shares the element with those on the root of its template. */
function replacerOf({ parent, template }: BoundElement, context: Context): Directive | undefined {
  if (parent) return undefined;
  return context.views
    .showing(template)
    .flatMap((view) => (view.compiled.length > 0 ? [] : (directiveOf(view, context) ?? [])))
    .find(({ options, isComponent }) => !isComponent && options.isTrue('replace'));
}

function clashBetween(first: Claim, second: Claim, isApart: boolean): Clash['what'] | undefined {
  if (first.transcludes && second.transcludes) return 'transclusion';
  if (isApart) return undefined;
  if (first.scope && second.scope && [first.scope, second.scope].includes('isolate'))
    return 'scope';
  return first.hasTemplate && second.hasTemplate ? 'template' : undefined;
}

/** The first two directives of an element that `$compile` refuses to put together. */
export function clashOn(bound: BoundElement, context: Context): Clash | undefined {
  // Among AngularJS's own, only an include clashes with another.
  const { directives, parent, element } = bound;
  if (directives.length === 0 && parent && !hasDirective(element, 'ngInclude')) return undefined;
  const isAlone =
    directives.length === 1 && !element.attributes.some(({ name }) => builtInOf(name.normalized));
  if (isAlone && parent) return undefined;
  const claims = claimsOn(bound, context);
  const parts = claims.filter(({ rest }) => rest);
  if (parts.length > 0 && claims.some(({ priority }) => Number.isNaN(priority))) return undefined;
  const replacer = claims.length > 0 && parts.length === 0 && replacerOf(bound, context);
  if (replacer) claims.unshift(claimOf(replacer, context));
  for (const [index, second] of claims.entries()) {
    const above = parts.filter(({ priority }) => priority > second.priority);
    if (above.some(({ rest }) => rest === 'dropped')) break;
    for (const first of claims.slice(0, index)) {
      const isApart = above.some(({ priority }) => priority <= first.priority);
      const what = clashBetween(first, second, isApart);
      if (!what) continue;
      const isKnown = [...bound.directives, replacer || []]
        .flat()
        .every((one) => isPlain(one, context));
      return isKnown ? { first: first.name, second: second.name, what } : undefined;
    }
  }
  return undefined;
}
