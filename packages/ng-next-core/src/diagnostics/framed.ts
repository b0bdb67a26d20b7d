import { codeFrameColumns } from '@babel/code-frame';
import { describe, type Explanation } from './diagnostic.js';

/** An error or warning, with its place. */
export interface Problem extends Explanation {
  line: number;
  /** From 1. */
  column: number;
  /** It has no place of its own, so there is no code to show. */
  isOfWholeFile?: boolean;
}

/** The problem as it is printed: the file, the place, the message and a code frame. */
export function framed(problem: Problem, source: string, filename: string): string {
  if (problem.isOfWholeFile) return `${filename}: ${describe(problem)}`;
  const { line, column } = problem;
  const frame = codeFrameColumns(source, { start: { line, column } });
  return `${filename}: (${line}:${column}) ${describe(problem)}\n${frame}`;
}
