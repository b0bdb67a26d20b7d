import { diffArrays } from 'diff';

const CONTEXT = 4;
/** The shortest diff costs the square of its length, so a longer one is found by `walk`. */
const MOST_EDITS = 600;

/** Each line with a space, `-` or `+` in front. */
type Marked = string[];

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function shortest(before: string[], after: string[]): Marked | undefined {
  return diffArrays(before, after, { maxEditLength: MOST_EDITS })?.flatMap(
    ({ added, removed, value }) => value.map((line) => (added ? '+' : removed ? '-' : ' ') + line),
  );
}

/** The nearest lines, from the two given on, where the texts agree. */
function nextMatch(before: string[], after: string[], from: number, to: number): [number, number] {
  const seenBefore = new Map<string, number>();
  const seenAfter = new Map<string, number>();
  for (; from < before.length || to < after.length; from++, to++) {
    if (from < before.length && !seenBefore.has(before[from])) seenBefore.set(before[from], from);
    if (to < after.length && !seenAfter.has(after[to])) seenAfter.set(after[to], to);
    if (seenAfter.has(before[from])) return [from, seenAfter.get(before[from])!];
    if (seenBefore.has(after[to])) return [seenBefore.get(after[to])!, to];
  }
  return [before.length, after.length];
}

function walk(before: string[], after: string[]): Marked {
  const marked: Marked = [];
  for (let from = 0, to = 0; from < before.length || to < after.length; from++, to++) {
    const [fromEnd, toEnd] =
      before[from] === after[to] ? [from, to] : nextMatch(before, after, from, to);
    while (from < fromEnd) marked.push(`-${before[from++]}`);
    while (to < toEnd) marked.push(`+${after[to++]}`);
    if (from < before.length) marked.push(` ${before[from]}`);
  }
  return marked;
}

/** The changed lines with those around them, as ranges that do not touch. */
function hunksOf(marked: Marked): { start: number; end: number }[] {
  const hunks: { start: number; end: number }[] = [];
  for (const [index, line] of marked.entries()) {
    if (line.startsWith(' ')) continue;
    const [start, end] = [Math.max(index - CONTEXT, 0), index + CONTEXT + 1];
    const last = hunks.at(-1);
    if (last && last.end >= start) last.end = end;
    else hunks.push({ start, end });
  }
  return hunks;
}

/** A patch that `git apply` takes, in time that grows with the length of the texts. */
export function unifiedDiff(name: string, original: string, code: string): string {
  const [before, after] = [linesOf(original), linesOf(code)];
  const marked = shortest(before, after) ?? walk(before, after);
  let growth = 0;
  let added = 0;
  const hunks = hunksOf(marked).map(({ start, end }) => {
    const lines = marked.slice(start, end);
    const old = lines.filter((line) => !line.startsWith('+')).length;
    const now = lines.filter((line) => !line.startsWith('-')).length;
    const skipped = start - added;
    const header = `@@ -${skipped + Math.sign(old)},${old} +${skipped + growth + Math.sign(now)},${now} @@\n`;
    growth += now - old;
    added += lines.length - old;
    const ended = lines.map((line) =>
      line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`,
    );
    return header + ended.join('');
  });
  return `--- a/${name}\n+++ b/${name}\n${hunks.join('')}`;
}
