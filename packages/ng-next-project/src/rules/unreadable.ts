import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import path from 'node:path';
import { spanOfPlace } from '../support/span.js';

/** What the compiler says of each file, and the files and configs that could not be read. */
export function ofReading({ files, loader, workspace }: ScriptModel): Finding[] {
  return [
    ...[...files.values()].flatMap((summary) => [
      ...(summary.failure && loader.wasAskedFor(summary) ? [summary.failure] : []),
      ...(summary.isLibrary ? [] : summary.findings),
    ]),
    ...loader.faults.values(),
    ...workspace.problems.map((problem) =>
      findingAt('unreadable-config', spanOfPlace(problem), path.basename(problem.file), {
        reason: problem.reason,
      }),
    ),
  ];
}
