// Says when the model from before the last keystrokes gives the answer that a new one would.
import { isSource } from '../host/files.js';
import type { Model } from '../project/model.js';
import type { Project } from '../project/project.js';
import { wordsOf } from '../support/spelling.js';
import { anchorOf, type Drift, driftOf } from './drift.js';

/** Typing these opens or closes no tag, string or block. */
const PLAIN = /^[\w$.|\s-]*$/;
const LONGEST = 40;
const FEW = 2;
const NEARBY = 200;

function recentIf(
  project: Project,
  file: string,
  holds: (model: Model, drift: Drift) => boolean,
): Model {
  const model = project.before(file);
  const drift = model && driftOf(model, file);
  const isSmall = drift !== undefined && drift.added.length + drift.removed.length <= LONGEST;
  return isSmall && holds(model!, drift) ? model! : project.snapshot();
}

/** What is being typed at the cursor cannot change what may stand there. */
export function modelForCompletion(project: Project, file: string, offset: number): Model {
  return recentIf(project, file, (model, { start, added, removed }) => {
    const changed = added + removed;
    const isAtCursor = start <= offset && offset <= start + added.length;
    if (!(isAtCursor ? changed.length <= FEW || PLAIN.test(changed) : changed.trim() === ''))
      return false;
    // Between two elements, only the new markup shows which scope the place has.
    return (
      isSource(file) ||
      model.scopeAt(file, anchorOf(model, file, offset).known)?.within !== undefined
    );
  });
}

/** The name at the offset is found, and no word that was touched could bear on it. */
export function modelForName(project: Project, file: string, offset: number): Model {
  return recentIf(project, file, (model, { start, added, removed }) => {
    const { known, typed } = anchorOf(model, file, offset);
    const found =
      typed === '' && PLAIN.test(added + removed) ? model.names.useAt(file, known) : undefined;
    if (
      !found?.symbols.length ||
      (start <= found.span.end && found.span.start <= start + removed.length)
    )
      return false;
    const text = model.textOf(file);
    // A blank at the start of a line changes no word.
    if ((added + removed).trim() === '' && /^\s?$/.test(text.slice(Math.max(0, start - 1), start)))
      return true;
    const head = /[\w$.-]*$/.exec(text.slice(Math.max(0, start - NEARBY), start))![0];
    const tail = /^[\w$.-]*/.exec(text.slice(start + removed.length, start + NEARBY))![0];
    const touched = [added, removed].map((middle) => head + middle + tail).join(' ');
    if (/\b(ng|ui)-/.test(touched)) return false;
    // What stands before the name, as `cart` does in `cart.total`, decides what it means.
    const line = text.slice(text.lastIndexOf('\n', found.span.start) + 1, found.span.end);
    return !wordsOf(touched).some((word) => wordsOf(line).includes(word));
  });
}
