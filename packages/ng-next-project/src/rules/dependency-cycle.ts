import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';

/** Each cycle is told from its first edge in the project's own code. */
export function dependencyCycle({ injections }: ScriptModel): Finding[] {
  return injections.graph.cycles().flatMap((cycle) => {
    const first = cycle.findIndex((edge) => !edge.isLibrary && edge.from !== '$http');
    const start = first >= 0 ? first : cycle.findIndex((edge) => !edge.isLibrary);
    if (start < 0) return [];
    const edges = [...cycle.slice(start), ...cycle.slice(0, start)];
    const path = [edges[0].from, ...edges.map(({ to }) => to)].join(' -> ');
    const related = edges
      .slice(1)
      .flatMap(({ from, to, place }) =>
        place ? { span: place, message: `"${from}" needs "${to}" here.` } : [],
      );
    return findingAt('dependency-cycle', edges[0].place!, edges[0].to, { path }, { related });
  });
}
