import { OBSTACLES, type ObstacleCode } from '../../messages/convert.js';
import type { Place } from '../../support/finding.js';
import type { Span } from '../../support/span.js';

type Located = { loc?: { start: { line: number; column: number } } | null };

/** Thrown by any step that cannot prove its part. The unit then stays as it is. */
export class Obstacle extends Error {
  /** `at` is a node of the unit's file, or a span in any file. */
  constructor(
    readonly code: ObstacleCode,
    readonly at: Located | Span,
    detail = '',
  ) {
    super(OBSTACLES[code](detail));
  }
}

export function placeOf(at: Obstacle['at'], file: string): Place {
  if ('file' in at) return { file: at.file, line: at.line, column: at.column };
  return { file, line: at.loc!.start.line, column: at.loc!.start.column + 1 };
}
