import fs from 'node:fs';
import { decodeText } from './decode.js';
import { isSource } from './files.js';

/** The text of a script or a template, or nothing if the file cannot be read. */
export function readShownText(file: string): string {
  try {
    return decodeText(fs.readFileSync(file));
  } catch {
    return '';
  }
}

/** JavaScript has two line ends that HTML lacks. */
export function splitLines(text: string, file: string): string[] {
  return text.split(isSource(file) ? /\r\n|[\n\r\u2028\u2029]/ : /\r\n|[\n\r]/);
}

/** Findings come sorted by file, so only the last file needs keeping. */
export function createLineReader(): (file: string) => readonly string[] {
  let last = { file: '', lines: [] as string[] };
  return (file) => {
    if (last.file !== file) {
      const text = readShownText(file);
      last = { file, lines: text ? splitLines(text, file) : [] };
    }
    return last.lines;
  };
}
