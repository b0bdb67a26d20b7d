import { optionMeantBy } from 'ng-next-core';
import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Shape, Value } from '../summary/value.js';
import type { Finding } from '../support/finding.js';

type Kind = Parameters<typeof optionMeantBy>[1];

/** The options that only the other kind takes, each with what this kind has in its place. */
const MISPLACED: Partial<Record<Kind, Map<string, string>>> = {
  component: new Map([
    ['link', '$postLink'],
    ['compile', 'a directive'],
    ['scope', 'bindings'],
    ['bindToController', 'bindings'],
  ]),
  directive: new Map([['bindings', 'scope or bindToController']]),
};

function definitionsByHand({
  registry,
  running,
  evaluator,
  members,
}: ScriptModel): Map<Shape, Kind> {
  const found = new Map<Shape, Kind>();
  const shapesIn = (values: Value[]): Shape[] =>
    values
      .flatMap((value) => evaluator.all(value))
      .flatMap((one) => ('shape' in one ? one.shape : []));
  for (const { kind, target, declared, isLibrary, registration } of registry.entries) {
    if (declared || isLibrary || registration.origin !== 'hand') continue;
    const results = (factory: Value): Value[] =>
      factory.kind === 'callable' ? factory.callable.returns : [];
    if (kind === 'component') for (const shape of shapesIn([target])) found.set(shape, kind);
    else if (kind === 'directive')
      for (const shape of shapesIn(members.injectables(target).flatMap(results)))
        found.set(shape, kind);
  }
  const uses = running.flatMap(({ definitionUses, isLibrary }) =>
    isLibrary ? [] : definitionUses,
  );
  for (const shape of shapesIn(uses.flatMap(({ target, certain }) => (certain ? target : [])))) {
    const kind = shape.definition?.kind;
    if (kind === 'state' || kind === 'route' || kind === 'modal') found.set(shape, kind);
    if (kind !== 'state') continue;
    const valuesOf = (one: Shape): Map<string, Value> => evaluator.entries(one).members;
    for (const views of shapesIn([valuesOf(shape).get('views') ?? []].flat()))
      for (const view of shapesIn([...valuesOf(views).values()])) found.set(view, 'view');
  }
  return found;
}

/** `scope: {}` and `bindToController: true` say what a component does anyway. */
function saysNothing(value: Value | undefined): boolean {
  return value?.kind === 'flag' || (value?.kind === 'shape' && value.shape.members.size === 0);
}

/** An option of a hand-written component, directive, state, route or modal that AngularJS passes over. */
export function misspeltOption(model: ScriptModel): Finding[] {
  return [...definitionsByHand(model)].flatMap(([shape, kind]) => {
    // An instance has members of its own beside its options.
    if (shape.isThis) return [];
    const { members } = model.evaluator.entries(shape);
    return [...(shape.sites ?? [])].flatMap(([key, [span]]): Finding | [] => {
      const name = `A ${kind}`;
      const instead = MISPLACED[kind]?.get(key);
      if (instead && !saysNothing(members.get(key)))
        return findingAt('misplaced-option', span, key, { name, key, instead });
      const suggestion = optionMeantBy(key, kind);
      if (!suggestion || members.has(suggestion)) return [];
      const { file, start, end } = span;
      const isShorthand = !/^['"]?\s*[:(=]/.test(model.files.get(file)!.text.slice(end, end + 9));
      const edits = [
        { file, start, end, text: isShorthand ? `${suggestion}: ${key}` : suggestion },
      ];
      return findingAt('misspelt-option', span, key, { name, key, suggestion }, { edits });
    });
  });
}
