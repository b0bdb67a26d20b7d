import type { Injectable, Use } from '../summary/model.js';
import type { Finding, Place } from '../support/finding.js';
import type { Findings } from '../messages/findings.js';
import type { Linker } from '../model/linker.js';
import { ancestorsOf, tokensOf } from '../model/lineage.js';

/** Compares a hand-written list with the parameters that it fills. */
export function checkWrittenList(
  injectable: Injectable,
  isRunBlock: boolean,
  linker: Linker,
  findings: Findings,
): void {
  const { tokens, listPlace } = injectable;
  if (!tokens || !listPlace) return;
  const { parameters, variadic } = linker.injectable(injectable.annotates) ?? injectable;
  const names = tokens.map((token) => linker.text(token.name));
  const misplaced = parameters.findIndex(
    ({ name }, index) =>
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
  if (starved.some(({ isUnused }) => !isUnused))
    findings.add('annotation-length', listPlace, counts);
  else if (misplaced >= 0) {
    findings.add('annotation-order', tokens[misplaced].place, {
      parameter: parameters[misplaced].name!,
      token: names[misplaced]!,
    });
  } else if (starved.length > 0 || (tokens.length > parameters.length && !takesExtra)) {
    const harmless: Place & Partial<Finding> = { ...listPlace, severity: 'warning' };
    findings.add('annotation-length', harmless, counts);
  }
}

/** Reports an injectable whose tokens exist only as the names of its parameters. */
export function checkMinifiable(
  injectable: Injectable,
  use: Use,
  annotates: boolean,
  linker: Linker,
  findings: Findings,
): void {
  const chain = ancestorsOf(injectable, linker);
  const subject = chain.find(({ parameters, variadic }) => parameters.length > 0 || !variadic);
  if (injectable.annotates || !subject?.parameters.length) return;
  if (!annotates && subject.source === 'compiler') {
    const hint =
      'No build annotates unmarked code here, so add ng-next to it or turn explicitOnly off. ';
    return findings.add('not-annotated', subject.place, { hint });
  }
  const hasHiddenParent = chain.at(-1)!.parent !== undefined;
  if (tokensOf(injectable, linker) || hasHiddenParent) return;
  const isNear = use.place.file === subject.place.file;
  const hint = isNear ? '' : 'The compiler cannot see that another file registers it. ';
  findings.add('not-annotated', subject.place, { hint });
}
