import fs from 'node:fs';
import {
  describe,
  isConfigError,
  MAY_HAVE_SLOTS,
  type Setup,
  type TemplateLink,
} from 'ng-next-core';
import type { UnpluginBuildContext, UnpluginContext } from 'unplugin';
import { cacheKeyOf } from '../cache-key.js';
import { compile, type Job } from '../compile.js';
import { explain } from '../messages.js';
import { readBuildOptions, setupFinder } from '../options.js';
import { framed, isError, locationOf, type Problem, summaryOf } from '../problems.js';
import type { SourceMap } from '../types.js';
import { findUncompiled } from '../uncompiled.js';
import { checkPatterns, createFilter, isLibrary, scriptOf } from './files.js';
import type { BundlerOptions } from './types.js';

export type Context = UnpluginContext &
  Pick<UnpluginBuildContext, 'addWatchFile'> & {
    /** For a tool that can wait for a file to appear. */
    addMissingFile?(file: string): void;
  };

export interface Output {
  code: string;
  map?: SourceMap;
}

type Cause = 'reads-from-disk' | 'loaded-by-another';

/** What every bundler's plugin does to a module. */
export interface Steps {
  /** Differs with the options, the install of ng-next, and the config of the script `id`. */
  cacheKey(id?: string): string;
  mayAskForTemplates(code: string, id: string): boolean;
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

const CHECKS = { include: checkPatterns, exclude: checkPatterns };

/** Throws on a bad option. */
export const checkOptions = (options: BundlerOptions): { root: string } =>
  readBuildOptions(options, CHECKS);

export const textOf = (problem: string | { message: string }): string =>
  typeof problem === 'string' ? problem : problem.message;

function report(context: UnpluginContext, problems: Problem[], code: string, file: string): void {
  for (const warning of problems.filter((problem) => !isError(problem)))
    context.warn({ message: framed(warning, code, file), loc: locationOf(warning, file) });
  const failure = summaryOf(problems, code, file);
  if (failure) context.error(failure);
}

/** Has the tool build the script again when its config changes, be that config right or wrong. */
function watchedSetup(context: Context, find: () => Setup): Setup | undefined {
  try {
    const setup = find();
    const own = setup.config?.file;
    if (own) context.addWatchFile(own);
    for (const file of setup.sought) if (file !== own) context.addMissingFile?.(file);
    return setup;
  } catch (error) {
    if (!isConfigError(error)) throw error;
    context.addWatchFile(error.fault.file);
    return void context.error(error.message);
  }
}

export function createSteps(
  tool: string,
  options: BundlerOptions,
  templates?: TemplateLink,
): Steps {
  const { root } = checkOptions(options);
  const findSetup = setupFinder(options, CHECKS);
  const isWanted = createFilter(options, root);
  // Some tools carry on after an error, and these need no second one from the guard.
  const failed = new Set<string>();
  const leftAlone: ((file: string) => boolean)[] = [];
  const ownScriptOf = (id: string): string | undefined => {
    const filename = scriptOf(id);
    return filename && !leftAlone.some((test) => test(filename)) ? filename : undefined;
  };
  /** A wrong config is reported once a script is compiled by it. */
  const setupIfRight = (id: string): Setup | undefined => {
    try {
      return findSetup(scriptOf(id)!);
    } catch (error) {
      if (isConfigError(error)) return undefined;
      throw error;
    }
  };
  const jobOf = (filename: string, setup: Setup): Job => ({
    ...setup,
    filename,
    linkage: 'import',
    templates,
  });
  return {
    cacheKey: (id) => cacheKeyOf([options, id && setupIfRight(id)?.config?.text]),
    mayAskForTemplates: (code, id) =>
      setupIfRight(id)?.settings.bundleTemplates !== undefined && MAY_HAVE_SLOTS.test(code),
    leaveAlone: (test) => void leftAlone.push(test),
    shouldCompile(id) {
      const filename = ownScriptOf(id);
      return filename !== undefined && isWanted(filename);
    },
    compile(context, code, id, wantsMap) {
      const filename = scriptOf(id)!;
      const setup = watchedSetup(context, () => findSetup(filename));
      failed.add(id);
      if (!setup) return undefined;
      const compiled = compile(code, jobOf(filename, setup));
      if (!compiled.problems.some(isError)) failed.delete(id);
      report(context, compiled.problems, code, filename);
      if (compiled.code === code) return undefined;
      return { code: compiled.code, map: wantsMap ? compiled.createMap() : undefined };
    },
    missed(id, cause, loaded) {
      const filename = scriptOf(id)!;
      const source = fs.existsSync(filename) ? fs.readFileSync(filename, 'utf8') : undefined;
      if (source === undefined || source.replace(/^\uFEFF/, '') === loaded) return undefined;
      const setup = setupIfRight(id);
      if (!setup) return undefined;
      const { code, problems } = compile(source, jobOf(filename, setup));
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
