import type { Place } from '../support/finding.js';
import { isSource } from './files.js';
import type { Host } from './host.js';

/** JavaScript has two line ends that HTML lacks. */
export function splitLines(text: string, file: string): string[] {
  return text.split(isSource(file) ? /\r\n|[\n\r\u2028\u2029]/ : /\r\n|[\n\r]/);
}

/** Findings come sorted by file, so only the last file needs keeping. */
export function createLineReader(host: Host): (file: string) => readonly string[] {
  let last = { file: '', lines: [] as string[] };
  return (file) => {
    if (last.file !== file) {
      const text = host.readOrEmpty(file);
      last = { file, lines: text ? splitLines(text, file) : [] };
    }
    return last.lines;
  };
}

export function offsetOf(text: string, { file, line, column }: Place): number {
  let offset = 0;
  for (const { length } of splitLines(text, file).slice(0, line - 1))
    offset += length + (text.startsWith('\r\n', offset + length) ? 2 : 1);
  return Math.min(offset + column - 1, text.length);
}
