import type { Cause } from '../../model/symbols.js';
import type { Value } from '../../summary/value.js';
import { misspelt, similar } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { wildcard } from '../../support/wildcard.js';
import { childrenOf, type Expression } from '../expressions/index.js';
import { attributeOf } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import type { BoundElement } from '../scopes/bound.js';
import type { BoundExpression } from '../scopes/scope.js';
import { Options } from '../views/options.js';
import type { State } from '../views/states.js';
import type { Context } from './context.js';
import { stateSymbol } from './symbols.js';
import {
  ALLOWED,
  type Answer,
  expected,
  found,
  missing,
  type TemplateUse,
  unknown,
} from './use.js';

/** The states that a relative name may start from. `undefined` stands for any. */
type Bases = () => Iterable<string | undefined>;

const STATE_NAME = /^[\w$^./:-]+$/;
const NAVIGATING = /(^|\.)\$state\.(go|transitionTo|href)$/;
const NO_ROUTER = expected('Neither ui-router nor any state is in sight.');
const COMPUTED = expected('The name is computed at run time.');

function useOf(
  text: string,
  span: Span,
  bases: Bases,
  context: Context,
  isProbe?: boolean,
): TemplateUse {
  const isRouted = context.states.all.length > 0 || context.scripts.registry.byToken.has('$state');
  const isRelative = /^[.^]/.test(text);
  const answer = text.includes('*')
    ? COMPUTED
    : !isRouted
      ? NO_ROUTER
      : isRelative
        ? resolveRelative(text, bases, context)
        : resolve(text, context);
  const { resolution } = answer;
  const name = resolution.is === 'found' && isRelative ? resolution.symbols[0].name : text;
  const spelling = isRelative || span.end - span.start !== text.length ? 'indirect' : 'exact';
  return {
    kind: 'state',
    role: 'state',
    name,
    span,
    spelling,
    isProbe,
    ...answer,
    isExpected: answer.isExpected || isProbe,
  };
}

/** The name in `ui-sref`. */
export function linkUses({ element, template }: BoundElement, context: Context): TemplateUse[] {
  const source = attributeOf(element, 'uiSref')?.value;
  const text = source?.text.split('(')[0].trim();
  if (!source || !text || text.startsWith('{') === !text.startsWith('{{')) return [];
  const start = source.text.indexOf(text);
  const name = STATE_NAME.test(text) && !text.includes(HOLE) ? text : '*';
  const bases = (): Set<string | undefined> => context.outer.statesOf(template);
  return [useOf(name, source.spanAt(start, start + text.length), bases, context)];
}

/** The name in `$state.go('home')`, where markup has the service at hand. */
export function callUses(
  { program, source, isGuess }: BoundExpression,
  context: Context,
): TemplateUse[] {
  const usesIn = (node: Expression): TemplateUse[] => {
    const inner = childrenOf(node).flatMap(usesIn);
    if (node.type !== 'Call') return inner;
    const first = node.args.at(0);
    const callee = source.text.slice(node.callee.start, node.callee.end);
    const text = NAVIGATING.test(callee) && first?.type === 'Literal' && first.value;
    if (typeof text !== 'string' || !STATE_NAME.test(text) || text.includes(HOLE)) return inner;
    const span = source.spanAt(first!.start + 1, first!.end - 1);
    return [useOf(text, span, () => [undefined], context), ...inner];
  };
  return !isGuess && source.text.includes('$state.') ? program.statements.flatMap(usesIn) : [];
}

/** The names in calls such as `$state.go`, and in the options `parent` and `redirectTo`. */
export function scriptStateUses(file: string, context: Context): TemplateUse[] {
  const { scripts, states } = context;
  const { evaluator } = scripts;
  const usesIn = (
    given: Value | undefined,
    place: Span,
    base?: string,
    isProbe?: boolean,
  ): TemplateUse[] =>
    evaluator.all(given).flatMap((value) =>
      value.kind === 'shape' || value.kind === 'callable'
        ? []
        : evaluator
            .patterns(value)
            .filter((name) => name !== '')
            .map((name) =>
              useOf(
                name,
                value.kind === 'text' && given?.kind !== 'member' && value.place.file === file
                  ? value.place
                  : place,
                () => [base],
                context,
                isProbe,
              ),
            ),
    );
  const ofState = ({ name, options, place }: State): TemplateUse[] => {
    const redirect = options.get('redirectTo');
    const [only] = evaluator.all(redirect);
    const target = only?.kind === 'shape' ? Options.of(only, evaluator).get('state') : redirect;
    // An app's own `redirectTo` may take a URL.
    const uses = [...usesIn(options.get('parent'), place), ...usesIn(target, place, name)];
    return uses.filter((use) => !use.name.startsWith('/'));
  };
  return [
    ...(scripts.files.get(file)?.views.stateUses ?? []).flatMap(({ name, place, isProbe }) =>
      usesIn(name, place, undefined, isProbe),
    ),
    ...states.all
      .filter(({ place, isPresumed }) => place.file === file && !isPresumed)
      .flatMap(ofState),
  ];
}

function resolve(name: string, context: Context): Answer {
  const { states, scripts } = context;
  if (states.named(name).length > 0) return found(stateSymbol(states.named(name)));
  if (scripts.isAllowed(name)) return ALLOWED;
  if (states.all.some((state) => state.isPresumed && name.endsWith(`.${state.name}`)))
    return expected('A helper may put the name of a parent before that of a state.');
  const names = states.all.flatMap((state) => (state.name.includes('*') ? [] : state.name));
  const causes = causesOf(name, context);
  return causes.length > 0
    ? unknown(...causes)
    : missing(misspelt(name, names) ?? similar(name, names));
}

/** `.edit` is a child of the state that it starts from, and `^` its parent. */
function resolveRelative(text: string, bases: Bases, context: Context): Answer {
  const { states } = context;
  const [, ups, rest] = /^((?:\^\.?)*)\.?(.*)$/.exec(text)!;
  if (rest === '') return expected('It names a state that is active.');
  const names = [...bases()].flatMap((base) => {
    if (base === undefined)
      return states.all.flatMap(({ name }) =>
        name === rest || name.endsWith(`.${rest}`) ? name : [],
      );
    const start = [...ups.matchAll(/\^/g)].reduce((name) => states.parentOf(name), base);
    return start === '' ? rest : `${start}.${rest}`;
  });
  const symbols = names
    .filter((name) => states.named(name).length > 0)
    .map((name) => stateSymbol(states.named(name)));
  if (symbols.length > 0) return found(...symbols);
  const causes = (names.length > 0 ? names : [`*.${rest}`]).flatMap((name) =>
    causesOf(name, context),
  );
  return causes.length > 0 ? unknown(...new Set(causes)) : missing();
}

/** The code that may register a state out of sight. */
function causesOf(name: string, { states, scripts }: Context): Cause[] {
  const { host } = scripts.workspace;
  const fix = 'List the names with --allow.';
  const presumed = states.all.filter(({ isPresumed }) => isPresumed);
  const isAround = ({ name: pattern, isLibrary }: State): boolean => {
    const lazy = /^(.*)\.\*\*$/.exec(pattern)?.[1];
    if (lazy !== undefined)
      return (
        (name === lazy || name.startsWith(`${lazy}.`) || name[0] === '*') &&
        states.named(lazy).length === 0
      );
    if (isLibrary || (name[0] !== '*' && !wildcard([pattern])(name))) return false;
    // A call that only passes names on is explained by the objects that are written as states.
    return !/^[*.]+$/.test(pattern) || presumed.length === 0;
  };
  const computed = states.computed.filter(isAround).map(({ place, name: pattern }) => ({
    reason: pattern.endsWith('.**')
      ? `They may come with the lazy state at ${host.displayPlace(place)}, whose code was not read.`
      : `They may be registered under the computed name at ${host.displayPlace(place)}.`,
    fix,
    span: place,
  }));
  return [...computed, ...scripts.doubt.ofState(name)];
}
