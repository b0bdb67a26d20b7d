// Edits in memory, looks again and compares, so that only a proven rename is offered.
import { addTo } from 'ng-next-core';
import { symbolsOf } from '../../model/names.js';
import type { NameUse } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';
import type { Project } from '../../project/project.js';
import { applyEdits } from '../../support/edits.js';
import type { Finding } from '../../support/finding.js';
import type { Span, TextEdit } from '../../support/span.js';
import type { Renaming } from './renaming.js';

/** Gives a place the same key before and after the edits. */
type KeyOf = (place: Pick<Span, 'file' | 'start'>) => string;

const keyAfter: KeyOf = ({ file, start }) => `${start} ${file}`;

function keyBefore(byFile: ReadonlyMap<string, TextEdit[]>): KeyOf {
  return ({ file, start }) => {
    const earlier = byFile.get(file)?.filter(({ end }) => end <= start) ?? [];
    const growth = earlier.reduce(
      (sum, edit) => sum + edit.text.length - (edit.end - edit.start),
      0,
    );
    return keyAfter({ file, start: start + growth });
  };
}

/** By the place of each use, the places of the declarations that it leads to. */
function meaningsOf(
  model: Model,
  keyOf: KeyOf,
): Map<string, { use: NameUse; targets: Set<string> }> {
  const meanings = new Map<string, { use: NameUse; targets: Set<string> }>();
  for (const use of model.names.uses()) {
    const key = `${use.kind} ${keyOf(use.span)}`;
    if (!meanings.has(key)) meanings.set(key, { use, targets: new Set() });
    for (const { declarations } of symbolsOf(use))
      for (const target of declarations.length > 0 ? declarations.map(keyOf) : ['built in'])
        meanings.get(key)!.targets.add(target);
  }
  return meanings;
}

/** Messages hold names and places, so only the codes in each file are compared. */
function countsOf(findings: Finding[]): Map<string, Finding[]> {
  const byKind = new Map<string, Finding[]>();
  for (const finding of findings)
    if (finding.code !== 'cannot-tell') addTo(byKind, `${finding.code} ${finding.file}`, finding);
  return byKind;
}

export function confirm(project: Project, renaming: Renaming): void {
  const { host } = project;
  const byFile = new Map<string, TextEdit[]>();
  for (const edit of renaming.edits) addTo(byFile, edit.file, edit);
  const model = project.snapshot();
  const meanings = meaningsOf(model, keyBefore(byFile));
  const findings = countsOf(model.faults().findings);
  const changes = [...byFile].map(([file, edits]) => ({
    file,
    text: applyEdits(host.readText(file), edits),
  }));

  const fault = project.trying(changes, (after) => {
    for (const [kind, all] of countsOf(after.faults().findings)) {
      if (all.length > (findings.get(kind)?.length ?? 0))
        return `check would then report this at ${host.displayPlace(all.at(-1)!)}: ${all.at(-1)!.message}`;
    }
    const later = meaningsOf(after, keyAfter);
    for (const [key, { use, targets }] of meanings) {
      const now = later.get(key)?.targets ?? new Set();
      const isAlike = now.size === targets.size && [...targets].every((one) => now.has(one));
      if (targets.size > 0 && !isAlike)
        return `the name at ${host.displayPlace(use.span)} would then mean something else.`;
    }
    const merged = renaming.renamed.find(({ symbol, to }) => {
      const keys = new Set(symbol.declarations.map(keyBefore(byFile)));
      return after.names
        .symbols()
        .some(
          ({ name, declarations }) =>
            name === to &&
            declarations.some((one) => keys.has(keyAfter(one))) &&
            !declarations.every((one) => isEdited(one)),
        );
    });
    return merged && `there is a ${merged.kind} "${merged.to}" already.`;
  });
  if (fault) renaming.refuse(fault);

  function isEdited(span: Span): boolean {
    const key = keyBefore(byFile);
    return renaming.renamed.some(({ symbol }) =>
      symbol.declarations.some((one) => key(one) === keyAfter(span)),
    );
  }
}
