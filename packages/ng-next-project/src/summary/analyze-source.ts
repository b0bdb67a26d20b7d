import { parse } from '@babel/parser';
import type * as t from '@babel/types';
import { type Analysis, analyze, parseFile } from 'ng-next-core';
import type { Compilation } from '../workspace/builds.js';

/** `export` in a namespace makes the parser take a script for a module, and hold it to strict mode. */
function parseSloppy(code: string, filename: string): t.File | undefined {
  if (!filename.endsWith('.ts')) return undefined;
  const file = parse(code, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: ['typescript', 'decorators-legacy'],
  });
  const isStrictness = ({ reasonCode }: { reasonCode: string }): boolean =>
    /^Strict|ReservedWord/.test(reasonCode);
  return file.errors?.every(isStrictness) ? file : undefined;
}

/** Throws the parser's error if the file does not parse. */
export function parseSource(
  code: string,
  filename: string,
  compilation: Compilation,
): ReturnType<typeof parseFile> {
  const { root, parse: parseWithBabel = parseSloppy } = compilation;
  return parseFile({ code, filename, root }, parseWithBabel);
}

export function analyzeSource(code: string, filename: string, compilation: Compilation): Analysis {
  return analyze(parseSource(code, filename, compilation), compilation.settings);
}
