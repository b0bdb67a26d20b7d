import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { tokenName } from 'ng-next-core';
import type { Evaluator } from '../model/evaluator.js';
import type { Injectable } from '../summary/value.js';

/** A hand-written list that does not fit the parameters that it fills. */
export function annotationList({ running, injections, evaluator }: ScriptModel): Finding[] {
  const { built, overruled } = injections;
  const runBlocks = new Set(
    built.flatMap(({ use, injectable }) => (use.role === 'run' ? injectable : [])),
  );
  const all = new Set([
    ...running.flatMap(({ injectables, isLibrary }) => (isLibrary ? [] : injectables)),
    ...built.map(({ injectable }) => injectable),
  ]);
  return [...all]
    .filter((injectable) => !overruled.has(injectable))
    .flatMap((injectable) => faultOf(injectable, runBlocks.has(injectable), evaluator) ?? []);
}

function faultOf(
  injectable: Injectable,
  isRunBlock: boolean,
  evaluator: Evaluator,
): Finding | undefined {
  const { tokens, listPlace } = injectable;
  if (!tokens || !listPlace) return undefined;
  const { parameters, variadic, label = '' } = evaluator.subjectOf(injectable);
  const names = tokens.map((token) => evaluator.text(token.name));
  const wanted = parameters.map(({ name }) => name && tokenName(name));
  const misplaced = wanted.findIndex(
    (name, index) =>
      name !== undefined &&
      names[index] !== undefined &&
      names[index] !== name &&
      names.includes(name),
  );
  const required = parameters.findLastIndex(({ optional }) => !optional) + 1;
  // `run(["service", function () {}])` is the usual way to start a service.
  const takesExtra = variadic || (isRunBlock && parameters.length === 0);
  const counts = { tokens: tokens.length, parameters: parameters.length };
  const starved = parameters.slice(tokens.length, required);
  const subject = label || (names.at(-1) ?? '');
  if (starved.some(({ isUnused }) => !isUnused))
    return findingAt('annotation-length', listPlace, subject, counts);
  if (misplaced >= 0) {
    const details = { parameter: wanted[misplaced]!, token: names[misplaced]! };
    return findingAt('annotation-order', tokens[misplaced].place, details.token, details);
  }
  const isUneven = starved.length > 0 || (tokens.length > parameters.length && !takesExtra);
  return isUneven
    ? findingAt('annotation-length', listPlace, subject, counts, { severity: 'warning' })
    : undefined;
}
