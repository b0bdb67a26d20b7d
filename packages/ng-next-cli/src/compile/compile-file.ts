import fs from 'node:fs';
import path from 'node:path';
import type { TemplateRequest } from 'ng-next-core';
import { compile, findUncompiled, framed, isError } from 'ng-next-transform/internal';
import { statOf } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import { writeFiles } from '../disk/write.js';
import { decode } from './encoding.js';
import type { Setup } from './settings.js';

/** An output that is the same stays untouched, so that the next tool's watcher stays quiet. */
export async function writeOutput(
  target: string,
  content: Buffer | string,
  source?: string,
): Promise<void> {
  const bytes = Buffer.from(content);
  if (statOf(target)?.isFile() && bytes.equals(fs.readFileSync(target))) return;
  // Writable even if the source is not, as the next run has to replace it.
  const mode = source === undefined ? undefined : fs.statSync(source).mode | 0o200;
  await writeFiles([{ file: target, content: bytes, mode, isOutput: true }]);
}

/** Returns the code with the comment that leads to the map. */
async function writeMap(
  target: string,
  code: string,
  map: object,
  source: string,
): Promise<string> {
  const name = path.basename(target);
  const sources = [path.relative(path.dirname(target), source).replaceAll(path.sep, '/')];
  await writeOutput(`${target}.map`, JSON.stringify({ ...map, file: name, sources }), source);
  const lineBreak = /\r?\n/.exec(code)?.[0] ?? '\n';
  const comment = `//# sourceMappingURL=${encodeURIComponent(name)}.map${lineBreak}`;
  return code + (code.endsWith('\n') ? '' : lineBreak) + comment;
}

/** Prints the file's problems. Returns nothing, and writes nothing, if it has an error. */
export async function compileFile(
  filename: string,
  target: string | undefined,
  { root, settings, bundling, plain }: Setup,
  withMap: boolean,
): Promise<{ request?: TemplateRequest } | undefined> {
  const { text: source, encode } = decode(fs.readFileSync(filename));
  const { code, problems, request, createMap } = compile(source, {
    filename,
    root,
    settings,
    bundling,
    linkage: 'global',
    plain,
  });
  for (const problem of problems) {
    const text = framed(problem, source, displayPath(filename));
    console.error(`${problem.severity}: ${text}\n`);
  }
  if (problems.some(isError)) return undefined;
  const left = findUncompiled(code, { filename, root, plugin: '"ng-next compile"' });
  if (left) {
    console.error(`error: ${framed(left, code, displayPath(filename))}\n`);
    return undefined;
  }

  if (target === undefined) return { request };
  const output = withMap ? await writeMap(target, code, createMap(), filename) : code;
  await writeOutput(target, encode(output), filename);
  return { request };
}
