import type { Explanation } from 'ng-next-core';
import type { Span, TextEdit } from './span.js';

export interface Place {
  file: string;
  line: number;
  /** From 1. */
  column: number;
}

/** Another place that a finding is about, such as the first of two registrations. */
export interface Related {
  span: Span;
  message: string;
}

export interface Finding extends Explanation, Span {
  /** The name that is at fault. It is empty where there is none, as with a stray bracket. */
  subject: string;
  related?: Related[];
  /** What mends it, where that is sure enough to offer. */
  edits?: TextEdit[];
  /** For `cannot-tell`: each use of a name in doubt, and what may explain those names. */
  tokens?: (Place & { token: string })[];
  causes?: (Place & { cause: string })[];
}
