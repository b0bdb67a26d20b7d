import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { ancestorsOf, tokensOf } from '../model/lineage.js';
import type { Use } from '../summary/summary.js';
import type { Injectable } from '../summary/value.js';

const HINTS = {
  noBuild: 'No build annotates unmarked code here, so add ng-next to it or turn explicitOnly off. ',
  oldTool:
    'The build annotates with ng-annotate or angularjs-annotate, which does not find this one. ',
  otherFile: 'The compiler cannot see that another file registers it. ',
};

/** An injectable whose tokens exist only as the names of its parameters. */
export function notAnnotated(model: ScriptModel): Finding[] {
  return model.injections.built.flatMap(({ use, injectable }) => {
    const chain = ancestorsOf(injectable, model.evaluator);
    const subject = chain.find(({ parameters, variadic }) => parameters.length > 0 || !variadic);
    if (injectable.annotates || !subject?.parameters.length) return [];
    const hint = whyNot(use, chain, subject, model);
    if (hint === undefined) return [];
    const related = [{ span: use.place, message: 'It is handed to AngularJS here.' }];
    const name = subject.label ?? subject.parameters[0].name ?? '';
    return findingAt('not-annotated', subject.place, name, { hint }, { related });
  });
}

/** A hint, which may be empty. Nothing if the build annotates it. */
function whyNot(
  use: Use,
  chain: Injectable[],
  subject: Injectable,
  model: ScriptModel,
): string | undefined {
  const { files, evaluator } = model;
  const { annotates, build, settings, hasOldAnnotator } = files.get(
    chain[0].place.file,
  )!.compilation;
  // Scripts may be joined before another tool annotates them.
  const mayBeJoined =
    !build && !files.get(subject.place.file)!.isModule && use.place.file !== subject.place.file;
  if (mayBeJoined && use.target.kind === 'global') return undefined;
  if (subject.source === 'compiler') {
    if (!annotates || settings.explicitOnly) return HINTS.noBuild;
    if (hasOldAnnotator && !mayBeJoined && !isFoundByOldTool(use, subject, model))
      return HINTS.oldTool;
  }
  const hasHiddenParent = chain.at(-1)!.parent !== undefined;
  if (tokensOf(chain[0], evaluator) || hasHiddenParent) return undefined;
  return use.place.file === subject.place.file ? '' : HINTS.otherFile;
}

/** It knows the states that `$stateProvider` is given, and not those of ui-router's registry. */
function isFoundByOldTool(
  { definition }: Use,
  subject: Injectable,
  { files }: ScriptModel,
): boolean {
  const isOfState = definition?.kind === 'state' || definition?.kind === 'view';
  const { text } = files.get(subject.place.file)!;
  const isOfRegistry =
    isOfState && text.includes('stateRegistry') && !/state(Helper)?Provider/.test(text);
  return subject.isClassic === true && !isOfRegistry;
}
