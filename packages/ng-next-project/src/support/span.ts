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

/** For what has only a line and a column, such as an error of a parser. */
export function spanOfPlace(place: Omit<Span, 'start' | 'end'> & Partial<Span>): Span {
  const { file, line, column, start = 0, end = start } = place;
  return { file, start, end, line, column };
}

/** Counts the lines before it, so it is for the odd span and not for every name of a file. */
export function spanIn(file: string, text: string, start: number, end: number): Span {
  const lines = text.slice(0, start).split('\n');
  return { file, start, end, line: lines.length, column: lines.at(-1)!.length + 1 };
}
