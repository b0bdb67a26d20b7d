import type { Injectable, Use } from '../facts/model.js';
import type { Findings } from '../report/findings.js';
import type { Linker } from './linker.js';
import { ancestorsOf, tokensOf } from './tokens.js';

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
  if (tokens.length < required || (tokens.length > parameters.length && !takesExtra)) {
    findings.add('annotation-length', listPlace, {
      tokens: tokens.length,
      parameters: parameters.length,
    });
  } else if (misplaced >= 0) {
    findings.add('annotation-order', tokens[misplaced].place, {
      parameter: parameters[misplaced].name!,
      token: names[misplaced]!,
    });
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
    const advice =
      'Annotate it by hand, or compile it with babel-plugin-ng-class and either a marker or no explicitOnly.';
    return findings.add('not-annotated', subject.place, { advice });
  }
  const hasHiddenParent = chain.at(-1)!.parent !== undefined;
  if (tokensOf(injectable, linker) || hasHiddenParent) return;
  const elsewhere =
    use.place.file === subject.place.file
      ? ''
      : ' The compiler cannot see that another file registers it.';
  findings.add('not-annotated', subject.place, {
    advice: `Put "ngInject" at the top of its body, or annotate it by hand.${elsewhere}`,
  });
}
