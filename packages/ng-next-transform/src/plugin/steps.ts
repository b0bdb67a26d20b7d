import fs from 'node:fs';
import { describe } from 'ng-next-core';
import type { UnpluginBuildContext, UnpluginContext } from 'unplugin';
import { cacheKeyOf } from '../cache-key.js';
import { compile } from '../compile.js';
import { explain } from '../messages.js';
import { readBuildOptions } from '../options.js';
import { framed, isError, locationOf, type Problem, summaryOf } from '../problems.js';
import type { SourceMap } from '../types.js';
import { findUncompiled } from '../uncompiled.js';
import { checkPatterns, createFilter, isLibrary, scriptOf } from './files.js';
import type { BundlerOptions } from './types.js';

export type Context = UnpluginContext & Pick<UnpluginBuildContext, 'addWatchFile'>;

export interface Output {
  code: string;
  map?: SourceMap;
}

type Cause = 'reads-from-disk' | 'loaded-by-another';

/** What every bundler's plugin does to a module. */
export interface Steps {
  /** Differs with the options and the install of ng-next. */
  cacheKey(): string;
  /** Takes what the test picks for a library, whatever `include` says. */
  leaveAlone(test: (file: string) => boolean): void;
  shouldCompile(id: string): boolean;
  compile(context: Context, code: string, id: string, wantsMap: boolean): Output | undefined;
  /** The error for a file that needs edits, but that another plugin has `loaded` first. */
  missed(id: string, cause: Cause, loaded?: string): { message: string } | undefined;
  shouldGuard(id: string): boolean;
  /** Fails the build if the finished module still applies one of our decorators. */
  guard(context: UnpluginContext, code: string, id: string): void;
}

export const textOf = (problem: string | { message: string }): string =>
  typeof problem === 'string' ? problem : problem.message;

function report(context: UnpluginContext, problems: Problem[], code: string, file: string): void {
  for (const warning of problems.filter((problem) => !isError(problem)))
    context.warn({ message: framed(warning, code, file), loc: locationOf(warning, file) });
  const failure = summaryOf(problems, code, file);
  if (failure) context.error(failure);
}

export function createSteps(tool: string, options: BundlerOptions): Steps {
  const checks = { include: checkPatterns, exclude: checkPatterns };
  const { root, settings } = readBuildOptions(options, checks);
  const isWanted = createFilter(options, root);
  // Some tools carry on after an error, and these need no second one from the guard.
  const failed = new Set<string>();
  const leftAlone: ((file: string) => boolean)[] = [];
  const ownScriptOf = (id: string): string | undefined => {
    const filename = scriptOf(id);
    return filename && !leftAlone.some((test) => test(filename)) ? filename : undefined;
  };
  let cacheKey: string | undefined;
  return {
    cacheKey: () => (cacheKey ??= cacheKeyOf(options)),
    leaveAlone: (test) => void leftAlone.push(test),
    shouldCompile(id) {
      const filename = ownScriptOf(id);
      return filename !== undefined && isWanted(filename);
    },
    compile(context, code, id, wantsMap) {
      const filename = scriptOf(id)!;
      const compiled = compile(code, { filename, root, settings, linkage: 'import' });
      if (compiled.problems.some(isError)) failed.add(id);
      else failed.delete(id);
      report(context, compiled.problems, code, filename);
      if (compiled.code === code) return undefined;
      return { code: compiled.code, map: wantsMap ? compiled.createMap() : undefined };
    },
    missed(id, cause, loaded) {
      const filename = scriptOf(id)!;
      const source = fs.existsSync(filename) ? fs.readFileSync(filename, 'utf8') : undefined;
      if (source === undefined || source.replace(/^\uFEFF/, '') === loaded) return undefined;
      const { code, problems } = compile(source, { filename, root, settings, linkage: 'import' });
      const isFault = (problem: Problem): boolean =>
        isError(problem) && problem.code !== 'cannot-parse';
      if (code === source && !problems.some(isFault)) return undefined;
      return { message: `${filename}: ${describe(explain(cause))}` };
    },
    shouldGuard(id) {
      const filename = ownScriptOf(id);
      return filename !== undefined && (!isLibrary(filename) || /\.([cm]?ts|tsx)$/.test(filename));
    },
    guard(context, code, id) {
      if (failed.has(id)) return;
      const filename = scriptOf(id)!;
      const problem = findUncompiled(code, { filename, root, plugin: `ng-next/${tool}` });
      if (problem) report(context, [problem], code, filename);
    },
  };
}
