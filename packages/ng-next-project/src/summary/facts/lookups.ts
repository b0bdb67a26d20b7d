import { addTo } from 'ng-next-core';
import { literalText, parametersOf, type Site } from 'ng-next-core/syntax';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft } from '../summary.js';
import { askingFor, type Injectable } from '../value.js';

/** Adds the names that code looks up as it runs: `$injector.get("name")` and `$filter("name")`. */
export function addLookups(draft: Draft, reader: ValueReader): void {
  for (const call of reader.callsNamed('$filter'))
    draft.filterNames.push({
      name: reader.of(call.list('arguments')[0]),
      place: reader.placeOf(call),
    });
  if (!draft.text.includes('njector')) return;
  const { values } = reader.source;
  const argumentsOf = (method: string): Site[] =>
    reader.callsNamed(method).flatMap((call) => {
      const owner = call.get('callee')!.get('object');
      const isInjector = owner && reader.facts.receivers.of(owner)?.name === '$injector';
      return isInjector ? call.list('arguments').slice(0, 1) : [];
    });
  // Code that asks first, or catches the error, is ready for a service that does not exist.
  const asked = new Set(argumentsOf('has').map((argument) => values.text(argument)));
  const isGuarded = (argument: Site): boolean =>
    asked.has(undefined) ||
    asked.has(values.text(argument)) ||
    argument.above(({ key }) => key === 'block') !== undefined;
  for (const argument of [...argumentsOf('has'), ...argumentsOf('get')]) {
    const place = reader.placeOf(argument);
    if (isGuarded(argument)) {
      draft.optionalTokens.push({ name: reader.of(argument), place });
      continue;
    }
    const target = askingFor([{ name: reader.of(argument), place }], place);
    draft.uses.push({ role: 'invoke', target, place, certain: true });
  }
}

/** The last step: it reads what is still waiting, and lists what the other steps have met. */
export function addInjectables(draft: Draft, reader: ValueReader, lists: Site[]): void {
  const { injections, marks } = reader.facts;
  for (const { site, strength } of injections.demands.values())
    if (strength === 'asked') reader.shapes.callable(site);
  for (const { subject } of marks.written.values()) reader.shapes.callable(subject);
  const loose = (draft.isLibrary ? [] : lists)
    .filter((array) => !injections.lists.has(array.node) && isNamedAlike(array))
    .flatMap((array) => annotationOf(array, reader) ?? []);
  reader.shapes.finish();

  const callables = [...reader.shapes.all()];
  const asking = callables.filter(({ isClass, tokens }) => isClass || tokens);
  draft.injectables = [...new Set([...asking, ...reader.injectables.usedArrays, ...loose])];
  if (draft.isLibrary) return;
  draft.extensions = reader.shapes.extensions;
  for (const { label, parameters } of callables) {
    for (const [position, { shape }] of parameters.entries())
      if (shape && label) addTo(draft.helpers, `${label.split('.').at(-1)}:${position}`, shape);
  }
}

/** Tells a list that only the app's own code hands on from a pair such as `["click", handler]`. */
function isNamedAlike(array: Site): boolean {
  const items = array.list('elements');
  const parameters = parametersOf(items.pop());
  const tokens = items.map(({ node }) => literalText(node));
  return (
    !tokens.includes(undefined) &&
    parameters.some((one, at) => one.is('Identifier') && one.node.name === tokens[at])
  );
}

function annotationOf(array: Site, reader: ValueReader): Injectable | undefined {
  const value = reader.of(array);
  return value.kind === 'list' ? value.injectable : undefined;
}
