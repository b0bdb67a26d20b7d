// A script that does not parse keeps the places that it last had, while its text moves on.
import type { Model } from '../project/model.js';
import type { Span } from '../support/span.js';

/** Where an offset in one text lies in another. There is none inside the part that differs. */
function moved(offset: number, from: string, to: string): number | undefined {
  if (from === to) return offset;
  if (to.startsWith(from.slice(0, offset))) return offset;
  return to.endsWith(from.slice(offset)) ? offset + to.length - from.length : undefined;
}

function textsOf({ scripts, host }: Model, file: string): { known: string; present: string } {
  const present = host.readOrEmpty(file);
  return { known: scripts.files.get(file)?.text ?? present, present };
}

export function offsetInModel(model: Model, file: string, offset: number): number | undefined {
  const { known, present } = textsOf(model, file);
  return moved(offset, present, known);
}

/** One that lies in the edited part stays where it was, which is near enough to jump to. */
export function spanInText(model: Model, span: Span): Span {
  const { known, present } = textsOf(model, span.file);
  const start = moved(span.start, known, present) ?? span.start;
  return { ...span, start, end: start + span.end - span.start };
}
