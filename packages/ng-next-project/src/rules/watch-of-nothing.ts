import type { ScriptModel } from '../model/scripts.js';
import { watchesOfNothingIn } from '../summary/second-look.js';
import { codeOf } from '../summary/summary.js';
import type { Finding } from '../support/finding.js';
import { classesInSight } from './classes-in-sight.js';

/** `this[key] = …`, `assign(this, …)`, or bindings that are written elsewhere. */
const GETS_ANYTHING = /\bthis\s*[[,)]|\b(bind\w*|require)\s*[:=]\s*[^\s{]/;

/** A watch of a member that no parent has either. Any name in a parent's code may be a member. */
export function watchOfNothing(model: ScriptModel): Finding[] {
  const { files } = model;
  return classesInSight(model).flatMap(({ lineage }) => {
    const { place, hasWatches } = lineage[0];
    const others = new Set(lineage.map((level) => level.place.file));
    others.delete(place.file);
    if (!hasWatches || others.size === 0) return [];
    const inherited = [...others].map((file) => codeOf(files.get(file)!)).join('\n');
    return GETS_ANYTHING.test(inherited)
      ? []
      : watchesOfNothingIn(files.get(place.file)!, place, inherited);
  });
}
