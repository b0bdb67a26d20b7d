// A model may know an older text of a file: one that does not parse just now keeps its last good
// facts, and a question that follows a keystroke does not wait for the project to be linked anew.
import type { Model } from '../project/model.js';
import type { Span } from '../support/span.js';

/** The one run of text in which the file differs from what the model knows. */
export interface Drift {
  start: number;
  removed: string;
  added: string;
}

export function driftOf(model: Model, file: string): Drift {
  const [known, present] = [model.textOf(file), model.host.readOrEmpty(file)];
  if (known === present) return { start: present.length, removed: '', added: '' };
  const most = Math.min(known.length, present.length);
  let [start, tail] = [0, 0];
  while (start < most && known[start] === present[start]) start++;
  while (start + tail < most && known.at(-1 - tail) === present.at(-1 - tail)) tail++;
  return {
    start,
    removed: known.slice(start, known.length - tail),
    added: present.slice(start, present.length - tail),
  };
}

/** `typed` is the text before the offset that the model has not seen. */
export function anchorOf(
  model: Model,
  file: string,
  offset: number,
): { known: number; typed: string } {
  const { start, removed, added } = driftOf(model, file);
  if (offset <= start) return { known: offset, typed: '' };
  if (offset <= start + added.length)
    return { known: start, typed: added.slice(0, offset - start) };
  return { known: offset + removed.length - added.length, typed: '' };
}

export function offsetInModel(model: Model, file: string, offset: number): number | undefined {
  const { known, typed } = anchorOf(model, file, offset);
  return typed === '' ? known : undefined;
}

/** One that lies in the edited part stays where it was, which is near enough to jump to. */
export function spanInText(model: Model, span: Span): Span {
  const { start, removed, added } = driftOf(model, span.file);
  const shift = span.start >= start + removed.length ? added.length - removed.length : 0;
  return { ...span, start: span.start + shift, end: span.end + shift };
}
