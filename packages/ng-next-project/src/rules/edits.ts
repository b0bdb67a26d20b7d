import path from 'node:path';
import { relativePath } from '../host/files.js';
import type { Summary } from '../summary/summary.js';
import type { Span, TextEdit } from '../support/span.js';

/** The specifier with which one file imports another. */
export function specifierOf(file: string, importer: string): string {
  return relativePath(path.dirname(importer), file)
    .replace(/^(?!\.\.\/)/, './')
    .replace(/\.[jt]sx?$/, '')
    .replace(/\.([cm])ts$/, '.$1js');
}

/** Puts a statement after the last import of a module. A file with none may be a plain script. */
export function addingImport(
  { file, text, links }: Summary,
  statement: string,
): TextEdit[] | undefined {
  const last = links.findLast(({ place }) =>
    /^import[\s{*'"]/.test(text.slice(place.start, place.start + 7)),
  );
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return last && [{ file, start: last.place.end, end: last.place.end, text: lineEnd + statement }];
}

/** Only a name in a string can be changed by itself. A parameter has its uses too. */
export function replacingName(
  { file, text }: Summary,
  { start, end }: Span,
  name: string,
  by: string | undefined,
): TextEdit[] | undefined {
  const at = text.slice(start, end) === name ? start : start + 1;
  const isString = /['"`]/.test(text[at - 1] ?? '') && text.startsWith(name + text[at - 1], at);
  return by && isString ? [{ file, start: at, end: at + name.length, text: by }] : undefined;
}
