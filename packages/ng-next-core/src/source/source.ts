import type * as t from '@babel/types';
import { VISITOR_KEYS } from '@babel/types';
import type { Settings } from '../options/options.js';
import { Assignments } from '../syntax/assignments.js';
import { type Export, exportsOf } from '../syntax/exports.js';
import { Scopes } from '../syntax/scopes.js';
import { Site } from '../syntax/site.js';
import { Values } from '../syntax/values.js';
import { type Candidates, findCandidates, type Interests } from './candidates.js';
import type { VisitorKeys } from './walk.js';

export interface SourceFile {
  readonly program: t.Program;
  /** Empty for a tree that came with no text. */
  readonly code: string;
  /** The tree may have changed since it was parsed, so the text proves nothing about it. */
  readonly mayBeChanged?: boolean;
  readonly filename?: string;
  /** What the "path" naming style is relative to. */
  readonly root?: string;
  readonly comments?: readonly t.Comment[];
  /** Those of the Babel that parsed the file, as the shapes of nodes differ by version. */
  readonly visitorKeys?: VisitorKeys;
}

/** One file with its settings, and the means to look things up in it. */
export interface Source {
  readonly file: SourceFile;
  readonly settings: Settings;
  readonly program: Site;
  readonly candidates: Candidates;
  readonly scopes: Scopes;
  readonly values: Values;
  readonly exports: readonly Export[];
}

export function visitorKeysOf(file: SourceFile): VisitorKeys {
  return file.visitorKeys ?? VISITOR_KEYS;
}

/** Spares a step its work where the text shows that it would find nothing. */
export function mayShow(file: SourceFile, isIn: (code: string) => boolean): boolean {
  return !file.code || file.mayBeChanged === true || isIn(file.code);
}

export function readSource(file: SourceFile, settings: Settings, interests: Interests): Source {
  const program = new Site(file.program, undefined, 'program');
  const candidates = findCandidates(program, visitorKeysOf(file), interests);
  const scopes = new Scopes();
  const values = new Values(
    scopes,
    new Assignments(candidates.assignments, scopes),
    candidates.callsByName,
  );
  const exports = exportsOf(candidates.exportStatements, candidates.exportAssignments, values);
  return { file, settings, program, candidates, scopes, values, exports };
}
