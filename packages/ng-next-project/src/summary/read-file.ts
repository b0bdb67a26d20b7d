import type { Analysis } from 'ng-next-core';
import { emptyFacts, extractFacts } from './extract.js';
import type { FileFacts } from './model.js';
import { RefReader } from './refs.js';
import { unreadable } from '../messages/findings.js';
import { analyzeSource } from './analyze-source.js';
import type { Compilation } from '../workspace/builds.js';
import type { Host } from '../host/host.js';

/** One file, while its syntax tree is still in memory. */
export interface ReadFile {
  code: string;
  analysis: Analysis;
  refs: RefReader;
  facts: FileFacts;
}

/** Called once for each file that parses, of the project or of a library. */
export type FileHook = (file: ReadFile) => void;

const IMPORT = /(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** For code that is not parsed. */
export function importsInText(code: string): string[] {
  return [...code.matchAll(IMPORT)].map((match) => match[1]);
}

/** With explicitOnly the compiler ignores registrations by hand, which still have to be checked. */
export function analyzeFile(file: string, code: string, compilation: Compilation): Analysis {
  const settings = { ...compilation.settings, explicitOnly: false };
  return analyzeSource(code, file, { ...compilation, settings });
}

export function readFile(
  host: Host,
  file: string,
  isLibrary: boolean,
  compilation: Compilation,
  onFile?: FileHook,
): FileFacts {
  const facts = emptyFacts(
    file,
    isLibrary,
    compilation.annotates && !compilation.settings.explicitOnly,
  );
  let code, analysis;
  try {
    code = host.readScript(file);
    analysis = analyzeFile(file, code, compilation);
  } catch (error) {
    const place = { file, line: 1, column: 1 };
    facts.failure = unreadable(file, error);
    facts.links = importsInText(host.readOrEmpty(file)).map((source) => ({
      source,
      place,
      runs: true,
      isOptional: true,
    }));
    return facts;
  }
  const refs = new RefReader(analysis.facts, file, compilation.isThirdParty);
  extractFacts(refs, facts, compilation);
  facts.findings = analysis.diagnostics.map(({ node, ...explanation }) => ({
    ...explanation,
    ...refs.placeOf({ node }),
  }));
  onFile?.({ code, analysis, refs, facts });
  return facts;
}
