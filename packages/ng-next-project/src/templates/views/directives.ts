import type { Place } from '../../support/finding.js';
import { type Callable, emptyShape, UNKNOWN, type Value } from '../../summary/value.js';
import type { Entry as Registration } from '../../model/registry.js';
import type { BindingTarget } from '../model.js';
import { kebabCase, nameInSelector } from '../../support/names.js';
import { Options } from './options.js';
import { addKeys, type Readers, type View, viewOf } from './view.js';

export interface Directive {
  readonly name: string;
  readonly restrict: string;
  readonly isLibrary: boolean;
  readonly isComponent: boolean;
  /** By the normalised name of the attribute. The mode is absent if it cannot be read. */
  readonly bindings: ReadonlyMap<string, Partial<BindingTarget>>;
  readonly hasAllBindings: boolean;
  readonly isTerminal: boolean;
  /** It may compile or transclude its content with names of its own on the scope. */
  readonly isManual: boolean;
  /** The elements that it takes for transclusion. */
  readonly slots: string[];
  /** The directives whose controllers it gets hold of. */
  readonly requires: string[];
  readonly view: View;
  readonly places: Place[];
}

const BINDING = /^\s*([@&=<])[*?]*\s*([\w$]*)\s*$/;

/** What a registration defines. A factory may return one of several definitions. */
export function directivesOf(
  registration: Registration,
  selector: string,
  readers: Readers,
): Directive[] {
  const { kind, target, declared, place } = registration;
  const { evaluator, members } = readers;
  const isComponent = kind === 'component';
  const name = declared ? nameInSelector(selector) : selector;
  const restrict = declared && { '[': 'A', '.': 'C' }[selector[0]];
  const define = (options: Options, more: Partial<Known> = {}): Directive =>
    defineDirective(
      options,
      { ...registration, name, place, restrict, isComponent, ...more },
      readers,
    );

  return members.injectables(target).flatMap((value): Directive[] => {
    const options = new Options(evaluator);
    if (value.kind === 'call' && value.name === 'react2angular')
      return [wrapReact(define(options), value.args[1], readers)];
    if (value.kind !== 'callable') return [define(options.add(isComponent ? value : UNKNOWN))];
    const { callable } = value;
    if (isComponent) {
      options.addClass(callable, declared?.options);
      return [define(options, declared && { controller: value, alias: declared.alias ?? name })];
    }
    const results = evaluator.all({ kind: 'either', items: callable.returns });
    return (results.length > 0 ? results : [undefined]).map((result) => {
      const own = new Options(evaluator);
      if (declared) own.addClass(callable, declared.options);
      const link = result?.kind === 'callable' ? result : undefined;
      return define(link ? own : own.add(result ?? value), { factory: callable, link });
    });
  });
}

/** `react2angular(Component, ["a", "b"])`. Without the list, it goes by `propTypes`. */
function wrapReact(base: Directive, names: Value | undefined, { evaluator }: Readers): Directive {
  const [list, other] = evaluator.all(names);
  const texts =
    list?.kind === 'list' && !other ? list.items.map((item) => evaluator.text(item)) : [undefined];
  const bindings = new Map(
    texts.flatMap((property) => (property ? [[property, { mode: '<', property } as const]] : [])),
  );
  return { ...base, bindings, hasAllBindings: !texts.includes(undefined) };
}

interface Known {
  name: string;
  place: Place;
  isLibrary: boolean;
  isComponent: boolean;
  restrict?: string;
  controller?: Value;
  alias?: string;
  factory?: Callable;
  link?: Value;
}

export function defineDirective(options: Options, known: Known, readers: Readers): Directive {
  const { name, place, isComponent, isLibrary } = known;
  const isOurs = known.controller !== undefined;
  const hasScopeOption = options.keys().includes('scope') && (isOurs || !isComponent);
  const isIsolate = hasScopeOption
    ? options.get('scope') !== undefined && !options.isTrue('scope')
    : isComponent;
  const empty: Value = { kind: 'shape', shape: emptyShape() };
  const about = {
    place,
    reach: isIsolate ? ('isolate' as const) : ('anywhere' as const),
    label: name ? `<${kebabCase(name)}>` : 'this component',
    controller: known.controller ?? (isComponent ? empty : undefined),
    alias: known.alias ?? (isComponent ? '$ctrl' : undefined),
  };
  const view = viewOf(options, about, readers);
  const controller = view.controller?.members;

  const bindings = new Map<string, Partial<BindingTarget>>();
  let hasAllBindings = !options.isOpen;
  for (const key of isComponent && !isOurs
    ? ['bindings']
    : ['scope', 'bindToController', 'bindings']) {
    const object = options.inner(key);
    const isOnScope = key === 'scope' && !options.isTrue('bindToController');
    const declaration = isOnScope ? undefined : controller?.callables[0]?.declaration;
    addKeys(isOnScope ? view.scope : controller, object, 'bindings');
    for (const property of object.keys()) {
      const [, mode, attribute] = BINDING.exec(object.text(property) ?? '') ?? [];
      bindings.set(attribute || property, { mode: mode as '<', property, declaration });
      hasAllBindings &&= mode !== undefined;
    }
    hasAllBindings &&= !object.isOpen;
  }
  const [required] = readers.evaluator.all(options.get('require'));
  if (required && required.kind !== 'list' && readers.evaluator.text(required) === undefined)
    addKeys(controller, options.inner('require'), 'requirements');

  const links = linksOf(options, known.link, readers);
  for (const link of links) addLink(view, link, readers);
  const callables = [known.factory, ...links, ...(controller?.callables ?? [])];
  const slots = options.inner('transclude');
  return {
    name,
    restrict: known.restrict ?? restrictOf(options, isComponent, isOurs),
    isLibrary,
    isComponent,
    bindings,
    hasAllBindings,
    isTerminal: options.isTrue('terminal'),
    isManual:
      isLibrary || options.isOpen || callables.some(compilesByHand) || links.some(mayTransclude),
    slots: slots.keys().flatMap((key) => slots.text(key)?.replace('?', '') ?? []),
    requires: requiredNames(options, readers),
    view: { ...view, compiled: links.flatMap((link) => link?.compiled ?? []) },
    places: options.places,
  };
}

function restrictOf(options: Options, isComponent: boolean, isOurs: boolean): string {
  if (isComponent && !isOurs) return 'E';
  return options.text('restrict') ?? (isComponent && !options.get('restrict') ? 'E' : 'EA');
}

/** The link functions, with `undefined` for one that cannot be read. */
function linksOf(
  options: Options,
  link: Value | undefined,
  { evaluator }: Readers,
): (Callable | undefined)[] {
  const compiled = evaluator
    .all(options.get('compile'))
    .flatMap((value) => (value.kind === 'callable' ? value.callable.returns : [UNKNOWN]));
  return [link, options.get('link'), ...compiled]
    .flatMap((value) => evaluator.all(value))
    .flatMap((value) =>
      value.kind === 'shape'
        ? ['pre', 'post'].flatMap((key) => evaluator.all(value.shape.members.get(key)))
        : value,
    )
    .map((value) => (value.kind === 'callable' ? value.callable : undefined));
}

function addLink(view: View, link: Callable | undefined, { members }: Readers): void {
  if (link) members.addShape(view.scope, link.parameters[0]?.shape);
  else view.scope.doubt ??= 'has a link function that cannot be read';
  if (link && !/scope/i.test(link.parameters[0]?.name ?? 'scope')) view.scope.isShared = true;
  if (view.controller && (!link || link.parameters.length > 3))
    view.controller.members.isShared = true;
}

function compilesByHand(callable: Callable | undefined): boolean {
  return callable?.parameters.some(({ name }) => /compile|transclude/i.test(name ?? '')) === true;
}

/** The fifth parameter of a link function transcludes, whatever its name. */
function mayTransclude(link: Callable | undefined): boolean {
  return !link || link.parameters.length > 4;
}

function requiredNames(options: Options, { evaluator }: Readers): string[] {
  const byKey = options.inner('require');
  const texts = evaluator
    .all(options.get('require'))
    .flatMap((value) => (value.kind === 'list' ? value.items : value))
    .map((value) => evaluator.text(value));
  const named = byKey.keys().map((key) => byKey.text(key)?.replace(/^[\^?]*/, '') || key);
  return [...texts.flatMap((text) => text?.replace(/^[\^?]*/, '') ?? []), ...named];
}
