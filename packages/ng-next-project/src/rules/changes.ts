import { addTo } from 'ng-next-core';
import { CHANGES } from '../libraries/changes.js';
import type { Versioned } from '../libraries/versioned.js';
import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import { isAngular } from '../model/versions.js';
import type { OldUse } from '../summary/old-apis/facts.js';
import type { Finding } from '../support/finding.js';
import type { TextEdit } from '../support/span.js';

const CODES = {
  fails: 'removed-api',
  differs: 'changed-api',
  'may-differ': 'review-on-upgrade',
} as const;

/** A finding for each use that the app's versions break, and one for a version that is in doubt. */
export function findingsOfChanges(uses: OldUse[], model: ScriptModel): Finding[] {
  const inDoubt = new Map<Versioned, OldUse[]>();
  const findings = uses.flatMap((use) => {
    const { change, name, span } = use;
    const library = CHANGES.get(change)!;
    const breaks = model.upgrades.breaks(change, name, span.file);
    if (breaks === undefined && change.effect === 'fails')
      addTo(inDoubt, library.partOf ?? library, use);
    if (!breaks) return [];
    const { since: version, what, fix } = change;
    const details = { library: library.title, version, what, fix, name };
    return findingAt(CODES[change.effect], span, name, details, { edits: editsOf(use, model) });
  });
  return [...findings, ...[...inDoubt].flatMap(([library, some]) => doubtOf(library, some, model))];
}

/** What replaces the old may not exist yet in the installed version. */
function editsOf(
  { change, span }: OldUse,
  { versions, host }: ScriptModel,
): TextEdit[] | undefined {
  const { file, start } = span;
  if (!change.becomes || !versions.hasInstalled(CHANGES.get(change)!, change.since, file))
    return undefined;
  const source = host.readOrEmpty(file);
  const [old, text] =
    Object.entries(change.becomes).find(([one]) => source.startsWith(one, start)) ?? [];
  return old ? [{ file, start, end: start + old.length, text: text! }] : undefined;
}

function doubtOf(library: Versioned, uses: OldUse[], { versions, host }: ScriptModel): Finding[] {
  const [{ span, name }] = uses;
  const signs = versions.sightingsOf(library, span.file);
  // Without any sign of it, the app may not have that library at all.
  if (signs.length === 0 && library.isOftenIndirect) return [];
  const names = [...new Set(uses.map((use) => use.name))];
  const files = [...new Set(signs.map(({ file }) => host.displayPath(file)))];
  const details = {
    what: names.length === 1 ? 'One name' : `${names.length} names`,
    names: names.join(', '),
    causes: `the version of ${library.title}, which ${files.length > 0 ? `is not settled by ${files.join(', ')}` : 'nothing shows'}`,
    remedy: `install ${library.title}${isAngular(library) ? ', or give its version with --angular' : ''}`,
  };
  const tokens = uses.map(({ name: token, span: { file, line, column } }) => ({
    token,
    file: host.displayPath(file),
    line,
    column,
  }));
  const [{ file, line, column }] = tokens;
  const cause = { cause: `the version of ${library.title}`, file, line, column };
  return [findingAt('cannot-tell', span, name, details, { tokens, causes: [cause] })];
}
