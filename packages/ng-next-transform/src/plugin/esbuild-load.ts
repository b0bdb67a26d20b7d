import fs from 'node:fs';
import type { BuildFiles } from './esbuild-files.js';
import { type Context, type Output, type Steps, textOf } from './steps.js';
import type { TemplateModules } from './template-modules.js';

export interface LoadArgs {
  path: string;
  suffix?: string;
  /** The attributes of the import. */
  with?: { type?: string };
}

export interface Loaded {
  contents?: string;
  loader?: string;
  errors?: { text: string }[];
  watchFiles?: string[];
  watchDirs?: string[];
}

function withSourceMap({ code, map }: Output): string {
  if (!map) return code;
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
}

/** Any answer keeps a file from later plugins, so there is none for a file that stays as it is. */
export async function loadScript(
  { path: file, suffix = '', with: attributes }: LoadArgs,
  steps: Steps,
  files: BuildFiles,
): Promise<Loaded | undefined> {
  const id = file + suffix;
  files.noteSeen(id);
  const isCompiled = steps.shouldCompile(id);
  const isRead = isCompiled || (steps.shouldGuard(id) && files.isLeftOut(id));
  if (!isRead || !files.isCode(id) || attributes?.type) return undefined;
  // Another plugin may make up a file. If none does, esbuild says what is wrong with it.
  const source = await fs.promises.readFile(file, 'utf8').catch(() => undefined);
  if (source === undefined) return undefined;

  const errors: { text: string }[] = [];
  const watchFiles = [file];
  const context: Context = {
    addWatchFile: (other) => void watchFiles.push(other),
    addMissingFile: (other) => void watchFiles.push(other),
    warn: (problem) => void files.warnings.add(textOf(problem)),
    error: (problem) => void errors.push({ text: textOf(problem) }),
  };
  const output = isCompiled ? steps.compile(context, source, id, files.wantsMaps) : undefined;
  steps.guard(context, output?.code ?? source, id);
  if (errors.length > 0) return { errors, watchFiles };
  // "default" is whichever loader the build has for the extension, such as "jsx" for .js.
  return output && { contents: withSourceMap(output), loader: 'default', watchFiles };
}

export async function loadTemplates(
  specifier: string,
  templates: TemplateModules,
): Promise<Loaded> {
  const { code, errors, watched } = await templates.load(specifier);
  return {
    contents: code,
    errors: errors.map((text) => ({ text })),
    watchFiles: [...watched.files, ...watched.missing],
    watchDirs: [...watched.folders],
  };
}
