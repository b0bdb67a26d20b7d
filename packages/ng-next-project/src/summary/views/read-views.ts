import { calleeName, isCall, isFunction, keyOf, type Site } from 'ng-next-core/syntax';
import { lastName, type Sightings } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { ViewFacts, ViewObject } from '../view-facts.js';
import { readCall } from './calls.js';
import { readCompiledMarkup } from './compiled-markup.js';
import type { NameNotes } from './name-notes.js';
import { ScopeWrites } from './scope-writes.js';
import { readStateCall } from './state-calls.js';

/** Their keys are names of the app's choice, which may well be `template`. */
const NOT_A_VIEW = /^(resolve|locals|scope|bindings|bindToController|params)$/;
const MODAL_SERVICE = /^\$\w*(modal|dialog|toast|sheet|panel|popup)$|^ngDialog$/i;
/** `import 'kit/elements/date-picker'` defines the element that the file is named after. */
const WEB_COMPONENT = /^(?:@[\w-]+\/)?\w[^/]*\/(?:.*\/)?([a-z]+(?:-[a-z]+)+)(?:\.js)?$/;

/** Adds what one file says of templates. */
export function readViews(
  sightings: Sightings,
  notes: NameNotes,
  values: ValueReader,
  facts: ViewFacts,
): void {
  const { isLibrary } = values.summary;
  for (const object of isLibrary ? [] : sightings.views) addView(object, values, facts);
  for (const object of notes.stateObjects) facts.stateObjects.push(values.shapes.literal(object));
  for (const call of sightings.calls) {
    readCall(call, values, facts);
    readStateCall(call, values, facts);
  }
  if (!isLibrary) readCompiledMarkup(sightings.calls, values);
  new ScopeWrites(values, facts).read(sightings);
  for (const site of [...notes.selectors, ...notes.bareImports]) {
    const value = values.of(site);
    const text =
      value.kind === 'text' &&
      (notes.bareImports.includes(site) ? WEB_COMPONENT.exec(value.text)?.[1] : value.text);
    if (text) facts.customElements.push({ ...value, text });
  }
}

function addView(object: Site, values: ValueReader, facts: ViewFacts): void {
  if (NOT_A_VIEW.test(keyOf(object.parent!.node) ?? '')) return;
  const outer = object.above((site) => isCall(site) || isFunction(site));
  // The templates of Angular, and of other libraries' decorators, follow other rules.
  if (outer?.parent?.is('Decorator')) return;
  const shape = values.shapes.literal(object);
  shape.place = shape.span;
  facts.objects.push({ shape, ...(outer && isCall(outer) && kindOfCall(outer)) });
}

function kindOfCall(call: Site): Omit<ViewObject, 'shape'> {
  const method = calleeName(call) ?? '';
  if (/^(when|otherwise)$/.test(method)) return { kind: 'route' };
  const receiver = call.get('callee')!.get('object');
  const name = (receiver && lastName(receiver.node)) ?? method;
  if (method === 'state' || (method === 'register' && /stateRegistry/.test(name)))
    return { kind: 'state' };
  return MODAL_SERVICE.test(name) ? { kind: 'modal', service: name } : {};
}
