import type { Explanation } from 'ng-next-core';

export interface Place {
  file: string;
  line: number;
  /** From 1. */
  column: number;
}

export interface Finding extends Explanation, Place {
  /** For `cannot-tell`: each use of a name in doubt, and what may explain those names. */
  tokens?: (Place & { token: string })[];
  causes?: (Place & { cause: string })[];
}
