import type { Place } from '../../support/finding.js';
import { UNKNOWN } from '../../summary/value.js';
import type { ViewObject } from '../../summary/view-facts.js';
import type { Entry as Registration } from '../../model/registry.js';
import { defineDirective } from './directives.js';
import { Options } from './options.js';
import { addKeys, type Readers, type View, viewOf } from './view.js';

const DIRECTIVE_KEYS = ['bindings', 'restrict', 'link', 'bindToController'];

/** The views of a class with `@State` or `@Route`. */
export function routedViews(registration: Registration, readers: Readers): View[] {
  const { target, place, declared } = registration;
  const cls = readers.evaluator.resolve(target);
  if (cls.kind !== 'callable') return [];
  const options = new Options(readers.evaluator).addClass(cls.callable, declared?.options);
  const alias = options.text('controllerAs') ?? declared?.alias;
  const named = options.inner('views');
  return [options, ...named.keys().map((name) => named.inner(name))].map((view) => {
    const own = view === options || !view.get('controller') ? { controller: cls, alias } : {};
    return viewOf(view, { place, reach: 'routed', label: 'this state', ...own }, readers);
  });
}

/** A state, route or modal, or an entry in some registry of the app's own. */
export function viewOfObject({ shape, kind }: ViewObject, readers: Readers): View | undefined {
  const options = Options.of({ kind: 'shape', shape }, readers.evaluator);
  const place: Place = shape.place!;
  const has = (key: string): boolean => options.get(key) !== undefined;
  if (!kind && DIRECTIVE_KEYS.some(has) && !has('locals')) {
    const known = { name: '', place, isLibrary: false, isComponent: has('bindings') };
    return defineDirective(options, known, readers).view;
  }
  const isRoute = kind === 'route' || (!kind && has('url') && (has('name') || has('controller')));
  // Many libraries have an option named `template`.
  if (!kind && !isRoute && !has('controller')) return undefined;
  const label = isRoute ? 'this route' : 'this template';
  const isOnRoot = kind === 'modal' && !options.isOpen && !has('scope');
  const reach = isRoute ? 'routed' : isOnRoot ? 'root' : 'anywhere';
  const view = viewOf(options, { place, reach, label }, readers);
  const members = view.controller?.members;
  if (has('resolveAs')) view.scope.names.set(options.text('resolveAs') ?? '', UNKNOWN);
  if (isRoute || !members) return view;
  // Dialogs copy these to the controller, and so may a loader that the app has written.
  if (!kind || has('bindToController') || has('locals')) {
    for (const key of ['locals', 'resolve', 'inputs']) addKeys(members, options.inner(key), key);
    members.isShared ||= !kind || has('scope');
  }
  return view;
}
