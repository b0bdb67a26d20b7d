import type { Entry } from '../../model/registry.js';
import { type Callable, emptyShape, UNKNOWN, type Value } from '../../summary/value.js';
import { kebabCase, nameInSelector } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { type Bindings, readBindings, readProps } from './bindings.js';
import { Options } from './options.js';
import { addKeys, type Readers, type View, viewOf } from './view.js';

export interface Directive extends Bindings {
  readonly name: string;
  /** Of its registration. */
  readonly place: Span;
  readonly restrict: string;
  readonly isLibrary: boolean;
  readonly isComponent: boolean;
  /** It stands for a component of Angular. */
  readonly isDowngraded?: boolean;
  /** The scope that it asks for. */
  readonly scope: 'shared' | 'child' | 'isolate';
  /** It may compile or transclude its content with names of its own on the scope. */
  readonly isManual: boolean;
  /** The elements that it takes for transclusion. */
  readonly slots: string[];
  /** The directives whose controllers it gets hold of. */
  readonly requires: string[];
  /** `undefined` stands for one that cannot be read. */
  readonly links: readonly (Callable | undefined)[];
  readonly options: Options;
  readonly view: View;
}

interface Known extends Pick<Directive, 'name' | 'place' | 'isLibrary' | 'isComponent'> {
  restrict?: string;
  controller?: Value;
  alias?: string;
  factory?: Callable;
  link?: Value;
}

export function directiveName({ name, declared }: Entry): string {
  return declared ? nameInSelector(name) : name;
}

/** What a registration defines. A factory may return one of several definitions. */
export function directivesOf(entry: Entry, readers: Readers): Directive[] {
  const { kind, target, declared, place, isLibrary } = entry;
  const { evaluator, members } = readers;
  const isComponent = kind === 'component';
  const name = directiveName(entry);
  const restrict = declared && { '[': 'A', '.': 'C' }[entry.name[0]];
  const define = (options: Options, more: Partial<Known> = {}): Directive =>
    defineDirective(options, { name, place, isLibrary, restrict, isComponent, ...more }, readers);

  const targets = members.injectables(target);
  return (targets.length > 0 ? targets : [UNKNOWN]).flatMap((value): Directive[] => {
    const options = new Options(evaluator);
    if (value.kind === 'call' && value.name === 'react2angular')
      return [{ ...define(options), ...readProps(value.args[1], readers) }];
    if (value.kind === 'call' && value.name === 'downgradeComponent')
      return [
        { ...define(options, { isComponent: true }), isDowngraded: true, hasAllBindings: false },
      ];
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

export function defineDirective(options: Options, known: Known, readers: Readers): Directive {
  const { name, place, isComponent, isLibrary, factory } = known;
  // `component()` takes fewer options than a class of ours or a directive does.
  const isPlainComponent = isComponent && known.controller === undefined;
  const scope = scopeOf(options, isComponent, isPlainComponent);
  const empty: Value = { kind: 'shape', shape: emptyShape() };
  const about = {
    place,
    shown: { by: 'directive', name, isIsolate: scope === 'isolate' } as const,
    label: name ? `<${kebabCase(name)}>` : 'this component',
    controller: known.controller ?? (isComponent ? empty : undefined),
    alias: known.alias ?? (isComponent ? '$ctrl' : undefined),
  };
  const view = viewOf(options, about, readers);
  const controller = view.controller?.members;
  const links = linksOf(options, known.link, readers);
  const requires = requiredNames(options, readers);
  for (const link of links) addLink(view, link, requires, readers);
  const callables = [factory, ...links, ...(controller?.callables ?? [])];
  for (const callable of callables) if (callable) view.files.add(callable.declaration.file);

  const [required] = readers.evaluator.all(options.get('require'));
  if (required && required.kind !== 'list' && readers.evaluator.text(required) === undefined)
    addKeys(controller, options.inner('require'), 'requirements');
  const keys = isPlainComponent ? ['bindings'] : ['scope', 'bindToController', 'bindings'];
  const slots = options.inner('transclude');
  return {
    ...readBindings(options, keys, view),
    name,
    place,
    restrict: known.restrict ?? (isPlainComponent ? 'E' : restrictOf(options, isComponent)),
    isLibrary,
    isComponent,
    scope,
    isManual:
      isLibrary || options.isOpen || callables.some(compilesByHand) || links.some(mayTransclude),
    slots: slots.keys().flatMap((key) => slots.text(key)?.replace('?', '') ?? []),
    requires,
    links,
    options,
    view,
  };
}

function scopeOf(options: Options, isComponent: boolean, isPlain: boolean): Directive['scope'] {
  if (isPlain || !options.keys().includes('scope')) return isComponent ? 'isolate' : 'shared';
  if (options.get('scope') === undefined) return 'shared';
  return options.isTrue('scope') ? 'child' : 'isolate';
}

function restrictOf(options: Options, isComponent: boolean): string {
  return options.text('restrict') ?? (isComponent && !options.get('restrict') ? 'E' : 'EA');
}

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

function addLink(
  view: View,
  link: Callable | undefined,
  requires: string[],
  readers: Readers,
): void {
  const controller = view.controller?.members;
  if (controller && (!link || link.parameters.length > 3)) controller.isShared = true;
  if (!link) return void (view.scope.doubt ??= 'has a link function that cannot be read');
  const [scope, , , own] = link.parameters;
  readers.members.addShape(view.scope, scope?.shape);
  if (controller && requires.length === 0) readers.members.addShape(controller, own?.shape);
  if (!/scope/i.test(scope?.name ?? 'scope')) view.scope.isShared = true;
  view.compiled.push(...(link.compiled ?? []));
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
