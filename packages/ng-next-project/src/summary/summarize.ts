import type { Analysis } from 'ng-next-core';
import { notAnalysed, unreadable } from '../messages/findings.js';
import { startOf } from '../support/span.js';
import { analyzeSource } from './analyze-source.js';
import { readContracts } from './contracts/read-contracts.js';
import { addDeclared } from './facts/declared.js';
import { addExports } from './facts/exports.js';
import { addForeign } from './facts/foreign.js';
import { addFreeVariables } from './facts/free-variables.js';
import { addFreeNames, addGlobals } from './facts/globals.js';
import { addImports } from './facts/imports.js';
import { addInjectables, addLookups } from './facts/lookups.js';
import { addModuleCalls } from './facts/module-calls.js';
import { addRegistrations } from './facts/registrations.js';
import { addStartup, isTestCode } from './facts/startup.js';
import { addTemplateImports } from './facts/template-imports.js';
import { readUnseenSources } from './facts/unseen-sources.js';
import { readViewDecorators } from './facts/view-decorators.js';
import { readMemberUses } from './member-uses/read-member-uses.js';
import { readOldApis } from './old-apis/read-old-apis.js';
import { sight } from './reader/sightings.js';
import { ValueReader } from './reader/value-reader.js';
import { Writes } from './reader/writes.js';
import { type Draft, emptyDraft, type Summary, type SummarySettings } from './summary.js';
import { NameNotes } from './views/name-notes.js';
import { readViews } from './views/read-views.js';

const IMPORT = /(?:from|import|require)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g;

/** For code that is not parsed. */
export function importsInText(code: string): string[] {
  return [...code.matchAll(IMPORT)].map((match) => match[1]);
}

/** With explicitOnly the compiler ignores registrations by hand, which still have to be checked. */
export function analyzeAgain({ file, text, compilation }: Summary): Analysis {
  if (!compilation.settings.explicitOnly) return analyzeSource(text, file, compilation);
  const settings = { ...compilation.settings, explicitOnly: false };
  return analyzeSource(text, file, { ...compilation, settings });
}

/** Reads one script, and nothing else. It never throws: a fault in one file costs that file. */
export function summarize(file: string, text: string, settings: SummarySettings): Summary {
  const draft = emptyDraft(file, text, settings);
  try {
    fill(draft, analyzeAgain(draft));
    return Object.freeze(draft);
  } catch (error) {
    const isSyntax = 'loc' in Object(error);
    const failure = isSyntax ? unreadable(file, error) : notAnalysed(file, error);
    return summaryOfFailure(emptyDraft(file, text, settings), failure);
  }
}

/** What such a file imports still runs. */
export function summaryOfFailure(draft: Draft, failure: Draft['failure']): Summary {
  const place = startOf(draft.file);
  const links = importsInText(draft.text).map((source) => ({
    source,
    place,
    runs: true,
    isOptional: true,
  }));
  return Object.freeze({ ...draft, failure, links });
}

function fill(draft: Draft, { facts, diagnostics }: Analysis): void {
  const { compilation } = draft;
  const notes = draft.readsViews ? new NameNotes(draft.views, draft.isLibrary) : undefined;
  const sightings = sight(facts.source.program, notes);
  const reader = new ValueReader(facts, draft, sightings.assignments);

  addImports(draft, reader);
  addExports(draft, reader);
  addRegistrations(draft, reader);
  addModuleCalls(draft, reader);
  for (const cls of facts.classes.values()) addDeclared(draft, reader, cls);
  addForeign(draft, reader);
  addStartup(draft, reader);
  addGlobals(draft, reader);
  if (!compilation.isThirdParty) {
    draft.isTest = isTestCode(reader);
    draft.constructed = sightings.constructed.map((callee) => reader.of(callee));
    addLookups(draft, reader);
    addTemplateImports(draft, reader, sightings.views);
    if (!draft.isLibrary) draft.memberUses = readMemberUses({ facts }, draft.file);
  }
  if (compilation.build?.tool === 'Babel' && !draft.isModule) addFreeNames(draft, reader);
  draft.oldApis = readOldApis(reader);
  for (const cls of facts.source.candidates.classes) readViewDecorators(cls, reader);
  new Writes(reader, draft).apply(sightings);
  if (notes) readViews(sightings, notes, reader, draft.views);
  if (draft.readsViews && !draft.isLibrary) draft.contracts = readContracts(sightings, reader);
  if (notes && !draft.isLibrary) draft.unseenSources = readUnseenSources(reader);
  addInjectables(draft, reader, sightings.lists);
  if (!draft.isLibrary) addFreeVariables(draft, reader);

  const { comments = [] } = facts.source.file;
  draft.comments = comments.map(({ start, end }) => ({ start: start!, end: end! }));
  draft.findings = diagnostics.map((diagnostic) => reader.findingOf(diagnostic));
}
