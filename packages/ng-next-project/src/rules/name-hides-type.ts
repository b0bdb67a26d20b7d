import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { OFFICIAL_SERVICES, tokenName } from 'ng-next-core';
import type { Evaluator } from '../model/evaluator.js';
import { ancestorsOf } from '../model/lineage.js';
import type { Provider } from '../model/registry.js';
import type { Injection } from '../model/tokens/look-up.js';
import type { Injectable, Parameter } from '../summary/value.js';

/** AngularJS's services by their types, in lower case. A scope fits the type of any other. */
const BY_TYPE = new Map(
  OFFICIAL_SERVICES.ng
    .filter((name) => name !== '$rootScope')
    .map((name) => [`i${name.slice(1).toLowerCase()}service`, name]),
);

/**
 * A parameter's name decides what it gets, even where its type is another service's. The compiler
 * reports it where one file has both classes.
 */
export function nameHidesType(model: ScriptModel): Finding[] {
  return model.injections.all.flatMap((injection) => {
    const { outcome, time } = injection;
    const isByName = outcome.is === 'found' && !outcome.isByType && time !== 'config';
    return (
      (isByName && outcome.providers.length > 0 && faultOf(injection, outcome.providers, model)) ||
      []
    );
  });
}

function faultOf(
  { token: { place, declared }, name, injectable }: Injection,
  found: Provider[],
  { evaluator, registry, files }: ScriptModel,
): Finding | undefined {
  const isMeant = (one: Parameter): boolean =>
    one.place.line === place.line && tokenName(one.name ?? '') === name;
  const [parameter] = ancestorsOf(injectable, evaluator).flatMap(
    ({ parameters }) =>
      parameters.find((one) => (one.type ?? one.serviceType) && isMeant(one)) ?? [],
  );
  const official = BY_TYPE.get(parameter?.serviceType?.toLowerCase() ?? '');
  if (official && official !== name && found.every(({ registration }) => !registration)) {
    const details = { token: name, actual: name, type: parameter.serviceType! };
    const fix = `Rename it to ${official}, or correct its type.`;
    return findingAt('name-hides-type', place, name, details, { fix });
  }
  const type = evaluator.injectable(declared ?? parameter?.type);
  const meant = type && registry.serviceBuiltFrom(type);
  if (!meant || meant === name || found.some((provider) => mayGive(provider, type, evaluator)))
    return undefined;
  if (files.get(place.file)!.findings.some(({ start }) => start === place.start)) return undefined;
  const actual = evaluator.injectable(found[0].registration?.target)?.label ?? name;
  return findingAt('name-hides-type', place, name, { token: name, actual, type: type.label! });
}

/** What a factory or a value gives is not known, so it may be an instance of any class. */
function mayGive(
  { kind, registration }: Provider,
  type: Injectable,
  evaluator: Evaluator,
): boolean {
  if (!registration) return false;
  const cls = kind === 'service' ? evaluator.injectable(registration.target) : undefined;
  if (!evaluator.subjectOf(cls)?.isClass) return true;
  const lineage = ancestorsOf(cls!, evaluator);
  const isOfType = (level: Injectable): boolean =>
    level === type ||
    level.interfaces?.some((value) => evaluator.injectable(value) === type) === true;
  return lineage.at(-1)!.parent !== undefined || lineage.some(isOfType);
}
