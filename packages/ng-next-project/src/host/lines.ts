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
