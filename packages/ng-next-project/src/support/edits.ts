export interface Range {
  start: number;
  end: number;
}

export interface Edit extends Range {
  text: string;
}

/** The edits do not overlap. Insertions at one place keep their order. */
export function applyEdits(code: string, edits: readonly Edit[], range?: Range): string {
  const { start, end } = range ?? { start: 0, end: code.length };
  const inside = edits.filter((edit) => edit.start >= start && edit.end <= end);
  let result = '';
  let at = start;
  for (const edit of inside.sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += code.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + code.slice(at, end);
}
