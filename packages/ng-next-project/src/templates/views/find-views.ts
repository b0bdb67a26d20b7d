import { LIBRARIES } from '../../libraries/index.js';
import type { ScriptModel } from '../../model/scripts.js';
import { UNKNOWN, type Value } from '../../summary/value.js';
import type { ViewObject } from '../../summary/view-facts.js';
import type { Span } from '../../support/span.js';
import type { DirectiveIndex } from './directive-index.js';
import { defineDirective } from './directives.js';
import { Options } from './options.js';
import type { State, States } from './states.js';
import { addKeys, type Readers, type ShownBy, type View, viewOf } from './view.js';

const DIRECTIVE_KEYS = ['bindings', 'restrict', 'link', 'bindToController'];

export interface FoundViews {
  views: View[];
  /** The `templateUrl` of objects that say nothing of a controller. */
  otherUrls: { url: Value; place: Span }[];
}

/** Every directive, state, route and modal of the project itself. */
export function findViews(
  scripts: ScriptModel,
  directives: DirectiveIndex,
  states: States,
): FoundViews {
  const found: FoundViews = { views: [], otherUrls: [] };
  const claimed = new Set<Span>();
  const add = (view: View, options: Options): void => {
    found.views.push(view);
    for (const place of options.places) claimed.add(place);
  };
  const componentClasses = new Set<unknown>();
  for (const { view, options, isComponent } of directives.own()) {
    add(view, options);
    if (isComponent) componentClasses.add(view.controller?.members.callables[0]);
  }
  const addRouted = (state: Routed, shownIn: (outlet: string) => ShownBy): void => {
    const cls = state.controller?.value;
    if (state.isLibrary || (cls?.kind === 'callable' && componentClasses.has(cls.callable))) return;
    for (const [view, options] of routedViews(state, shownIn, scripts)) add(view, options);
  };
  for (const state of states.all) {
    const { name, isPresumed } = state;
    // A helper may put the name of a parent before it.
    const isPlaced = !name.includes('*') && (!isPresumed || name.includes('.'));
    addRouted(state, (outlet) => (isPlaced ? { by: 'state', name, outlet } : { by: 'router' }));
  }
  for (const route of classRoutes(scripts)) addRouted(route, () => ({ by: 'route' }));

  for (const object of scripts.running.flatMap(({ views }) => views.objects)) {
    const place = object.shape.place!;
    if (claimed.has(place)) continue;
    const options = Options.of({ kind: 'shape', shape: object.shape }, scripts.evaluator);
    const view = viewOfObject(object, options, scripts);
    const url = options.get('templateUrl');
    if (view) found.views.push(view);
    else if (url) found.otherUrls.push({ url, place });
  }
  return found;
}

type Routed = Pick<State, 'place' | 'options' | 'isLibrary' | 'controller'>;

/** The classes with `@Route`. */
function classRoutes({ registry, evaluator, loading }: ScriptModel): Routed[] {
  return registry.entries.flatMap(({ kind, target, place, declared, isLibrary }) => {
    const value = kind === 'route' && loading.mayRun(place.file) && evaluator.resolve(target);
    if (!value || value.kind !== 'callable') return [];
    const options = new Options(evaluator).addClass(value.callable, declared?.options);
    return { place, options, isLibrary, controller: { value, alias: declared?.alias } };
  });
}

function routedViews(
  { options, place, controller }: Routed,
  shownIn: (outlet: string) => ShownBy,
  readers: Readers,
): [View, Options][] {
  const named = options.inner('views');
  const alias = options.text('controllerAs') ?? controller?.alias;
  return [undefined, ...named.keys()].map((outlet) => {
    // In `views: { main: 'userList' }`, the text names a component.
    const component = outlet !== undefined && named.text(outlet) ? named.get(outlet) : undefined;
    const own = outlet === undefined ? options : named.inner(component ? '' : outlet);
    const isOfClass = controller && (own === options || !own.get('controller'));
    const about = { place, shown: shownIn(outlet ?? ''), label: 'this state' };
    const view = viewOf(
      own,
      isOfClass ? { ...about, controller: controller.value, alias } : about,
      readers,
    );
    addResolveAlias(view, own.text('resolveAs') ?? options.text('resolveAs'));
    return [component ? { ...view, component } : view, own];
  });
}

function addResolveAlias({ scope }: View, alias: string | undefined): void {
  if (alias) scope.names.set(alias, UNKNOWN);
}

/** A route or modal, or an entry in some registry of the app's own. */
function viewOfObject(object: ViewObject, options: Options, readers: Readers): View | undefined {
  const { kind, service } = object;
  const place = object.shape.place!;
  const has = (key: string): boolean => options.get(key) !== undefined;
  if (!kind && DIRECTIVE_KEYS.some(has) && !has('locals')) {
    const known = { name: '', place, isLibrary: false, isComponent: has('bindings') };
    return defineDirective(options, known, readers).view;
  }
  const isRouted = kind ? kind !== 'modal' : has('url') && (has('name') || has('controller'));
  if (isRouted) {
    const shown = { by: kind === 'route' ? 'route' : 'router' } as const;
    const view = viewOf(options, { place, shown, label: 'this route' }, readers);
    addResolveAlias(view, options.text('resolveAs'));
    return view;
  }
  // Many libraries have an option named `template`.
  if (!kind && !has('controller')) return undefined;
  const dialog = LIBRARIES.flatMap((library) => library.dialogs ?? []).find(
    (one) => one.service === service,
  );
  const url = dialog?.takesUrlAsTemplate && !options.isTrue('plain') && options.get('template');
  const shown: ShownBy =
    kind && !options.isOpen ? { by: 'modal', scope: options.get('scope') } : { by: 'unknown' };
  const view = viewOf(options, { place, shown, label: 'this template' }, readers);
  for (const name of dialog?.names ?? []) view.scope.names.set(name, UNKNOWN);
  // Dialogs copy these to the controller, and so may a loader that the app has written.
  if (!kind || has('bindToController') || has('locals')) {
    const members = view.controller?.members ?? view.scope;
    for (const key of ['locals', 'resolve', 'inputs']) addKeys(members, options.inner(key), key);
    members.isShared ||= !kind || has('scope');
  }
  return url ? { ...view, template: undefined, templateUrl: url } : view;
}
