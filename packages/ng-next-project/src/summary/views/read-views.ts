import { calleeName, isCall, isFunction, keyOf, type Site } from 'ng-next-core/syntax';
import { lastName, type Sightings } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { ViewFacts, ViewObject } from '../view-facts.js';
import { readCall } from './calls.js';
import { readCompiledMarkup } from './compiled-markup.js';

/** Their keys are names of the app's choice, which may well be `template`. */
const NOT_A_VIEW = /^(resolve|locals|scope|bindings|bindToController|params)$/;

/** Adds what one file says of templates. */
export function readViews(sightings: Sightings, values: ValueReader, facts: ViewFacts): ViewFacts {
  const { isLibrary } = values.summary;
  for (const object of isLibrary ? [] : sightings.views) addView(object, values, facts);
  for (const call of sightings.calls) readCall(call, values, facts);
  if (!isLibrary) readCompiledMarkup(sightings.calls, values);
  return facts;
}

function addView(object: Site, values: ValueReader, facts: ViewFacts): void {
  if (NOT_A_VIEW.test(keyOf(object.parent!.node) ?? '')) return;
  const outer = object.above((site) => isCall(site) || isFunction(site));
  // The templates of Angular, and of other libraries' decorators, follow other rules.
  if (outer?.parent?.is('Decorator')) return;
  const shape = values.shapes.literal(object);
  shape.place = shape.span;
  facts.views.push({ shape, kind: outer && isCall(outer) ? kindOfCall(outer) : undefined });
}

function kindOfCall(call: Site): ViewObject['kind'] {
  const method = calleeName(call) ?? '';
  if (/^(state|when|otherwise)$/.test(method)) return 'route';
  const receiver = call.get('callee')!.get('object');
  const name = (receiver && lastName(receiver.node)) ?? method;
  if (method === 'register' && /stateRegistry/.test(name)) return 'route';
  return /^\$\w*(modal|dialog|toast|sheet|panel|popup)$|^ngDialog$/i.test(name)
    ? 'modal'
    : undefined;
}
