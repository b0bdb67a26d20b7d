import type { Value } from '../../summary/value.js';
import { normalize } from '../../support/names.js';
import type { Context } from '../names/context.js';
import type { BoundElement } from '../scopes/bound.js';
import type { Directive } from '../views/directives.js';

/** A controller that a directive cannot do without. */
export interface Requirement {
  by: string;
  name: string;
  /** As AngularJS writes it: on the element, on it or above it, or above it. */
  reach: '' | '^' | '^^';
  /** Absent for one of AngularJS's own. */
  directive?: Directive;
}

const BUILT_IN = new Map(
  Object.entries({
    ngChange: ['ngModel'],
    ngList: ['ngModel'],
    ngOptions: ['select', 'ngModel'],
    ngSwitchWhen: ['^ngSwitch'],
    ngSwitchDefault: ['^ngSwitch'],
    ngMessage: ['^^ngMessages'],
    ngMessageExp: ['^^ngMessages'],
    ngMessageDefault: ['^^ngMessages'],
    ngMessagesInclude: ['^^ngMessages'],
  }),
);

/** The second is what `@Require` gives on fields. */
const OPTIONS = ['require', 'requiredFields'];
const REQUIRE = /^(\^\^?)?(\?)?(\^\^?)?(.*)$/s;

function parse(text: string | undefined, by: string, key: string): Requirement[] {
  const [, before, optional, after, name] = REQUIRE.exec(text ?? '?')!;
  const reach = (before ?? after ?? '') as Requirement['reach'];
  return optional || !(name || key) ? [] : [{ by, name: normalize(name) || key, reach }];
}

export function requirementsOf(
  directive: Directive,
  { scripts: { evaluator } }: Context,
): Requirement[] {
  const { name, options } = directive;
  const entriesOf = (given: Value): (readonly [key: string, value: Value])[] =>
    given.kind === 'shape'
      ? [...evaluator.entries(given.shape).members]
      : (given.kind === 'list' ? given.items : [given]).map((value) => ['', value] as const);
  return OPTIONS.flatMap((key) => evaluator.only(options.get(key)) ?? [])
    .flatMap(entriesOf)
    .flatMap(([key, value]) => parse(evaluator.text(value), name, key))
    .map((requirement) => ({ ...requirement, directive }));
}

export function requirementsOn(bound: BoundElement, context: Context): Requirement[] {
  const { element, directives } = bound;
  const mayRequire =
    BUILT_IN.has(element.name.normalized) ||
    element.attributes.some(({ name }) => BUILT_IN.has(name.normalized)) ||
    directives.some(({ options }) => OPTIONS.some((key) => options.get(key)));
  if (!mayRequire) return [];
  const builtIn = [element, ...element.attributes].flatMap(({ name: { normalized } }) =>
    (BUILT_IN.get(normalized) ?? []).flatMap((text) => parse(text, normalized, '')),
  );
  // Of several definitions under one name, it is seldom known which of them run.
  const isOnly = (one: Directive): boolean =>
    directives.every((other) => other === one || other.name !== one.name);
  return [...builtIn, ...directives.filter(isOnly).flatMap((one) => requirementsOf(one, context))];
}
