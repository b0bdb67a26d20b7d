// ts-loader makes two mistakes when another loader runs before it.
import fs from 'node:fs';
import type { SourceMap } from '../types.js';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- its types for CommonJS do not parse
const remapping = require('@jridgewell/remapping') as (
  maps: unknown[],
  load: () => null,
) => SourceMap;

type Loaded = (error: Error | null, source?: string) => void;

export interface LoaderContext {
  _module?: { type?: string };
  sourceMap?: boolean;
  loaders?: { path: string }[];
  addMissingDependency?(file: string): void;
  loadModule?(request: string, loaded: Loaded): void;
}

/** ts-loader's own helper, then only loaders of ours, and then the file. */
const REREAD = /^!![^!]*ts-loader[^!]*stringify-loader\.js!(?:[^!]*\?\?ng-next-\w+!)+([^!]+)$/;

/**
 * In watch mode it asks the finished compilation to run the earlier loaders on each changed file,
 * which fails. It only wants the file's types then, so the text on the disk will do.
 */
export function answerRereads(context: LoaderContext): void {
  const loadModule = context.loadModule?.bind(context);
  if (!loadModule) return;
  context.loadModule = (request, loaded) => {
    const file = REREAD.exec(request)?.[1];
    if (file === undefined) return loadModule(request, loaded);
    // A deleted file is empty, as ts-loader has it.
    fs.readFile(file, 'utf8', (_error, text = '') => loaded(null, JSON.stringify(text)));
  };
}

/** It drops a source map that it is given or, since 9.6, merges only part of it. */
export function spoilsSourceMaps({ loaders = [] }: LoaderContext): boolean {
  return loaders.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path));
}

/** Extends the last loader's source map, if that leads only as far as our output. */
export function completeSourceMap(last: unknown, ours: { code: string; map?: SourceMap }): void {
  const { sourcesContent } = (last ?? {}) as Partial<SourceMap>;
  if (!ours.map || sourcesContent?.length !== 1 || sourcesContent[0] !== ours.code) return;
  const whole = remapping([last, ours.map], () => null);
  Object.assign(last as SourceMap, {
    sourcesContent: ours.map.sourcesContent,
    names: whole.names,
    mappings: whole.mappings,
  });
}
