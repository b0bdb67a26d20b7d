import type { Facts } from '../model/facts.js';
import type { Annotation } from '../model/tokens.js';
import { annotationCode } from './annotations.js';
import { classBodyEdits } from './class-bodies.js';
import { constructorCode } from './constructors.js';
import { handedOverEdits } from './handed-over.js';
import { lower } from './lower.js';
import { markerEdits } from './markers.js';
import { pauseEdits } from './pauses.js';
import { type Attachment, place } from './placement.js';
import type { Edit, Linkage, Plan } from './plan.js';
import { runtimeCalls } from './runtime-calls.js';
import { RuntimeLink } from './runtime-link.js';
import { losesModuleSyntax, spentImportEdits } from './spent-imports.js';

const NO_EDITS: Plan = { variables: [], loads: [], edits: [] };

/** Most files give the steps below nothing to start from. */
function isIdle({ source, marks, classes, injections }: Facts): boolean {
  const { demands, constructed, invoked, handRegistrations } = injections;
  return (
    classes.size + demands.size + constructed.size + invoked.size === 0 &&
    marks.markers.length + handRegistrations.length === 0 &&
    source.settings.digestAfterAwait !== 'all'
  );
}

/** The order is that in which a writer can apply the edits to a tree, one by one. */
export function planEdits(
  facts: Facts,
  fallback: Linkage,
  omitted?: ReadonlySet<Annotation>,
): Plan {
  if (isIdle(facts)) return NO_EDITS;
  const runtime = new RuntimeLink(facts.source, fallback);
  const { arrays, attachments } = annotationCode(facts, runtime, omitted);
  const calls = runtimeCalls(facts).flatMap(({ site, calls }) =>
    calls.map((use): Attachment => ({
      site,
      code: (cls) => ({ ...lower(use, runtime, cls), origin: site.get('id') }),
    })),
  );
  const constructors = constructorCode(facts);
  const placed = place([...constructors.attachments, ...attachments, ...calls]);
  const spent = spentImportEdits(facts);
  const edits: Edit[] = [
    ...constructors.edits,
    ...arrays,
    ...placed.edits,
    ...handedOverEdits(facts, runtime),
    ...markerEdits(facts.marks.markers),
    ...[...facts.classes.values()].flatMap((cls) => classBodyEdits(cls, runtime)),
    ...spent,
    ...pauseEdits(facts, runtime),
    ...facts.lateFields.map(({ body, fields, after }): Edit => ({
      type: 'move-initialisers',
      site: body,
      fields,
      after,
    })),
  ];
  const loads = runtime.loads();
  if (loads.length === 0 && losesModuleSyntax(facts.source, spent))
    loads.push({ type: 'empty-export' });
  return { variables: [...placed.variables, ...runtime.variables()], loads, edits };
}
