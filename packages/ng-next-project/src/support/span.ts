/** A run of text in a file. Offsets count UTF-16 units, after any byte order mark. */
export interface Span {
  file: string;
  start: number;
  end: number;
  /** Of the start. Both count from 1. */
  line: number;
  column: number;
}

/** Replaces the text of a span. */
export interface TextEdit {
  file: string;
  start: number;
  end: number;
  text: string;
}

/** Stands for a whole file. */
export function startOf(file: string): Span {
  return { file, start: 0, end: 0, line: 1, column: 1 };
}
