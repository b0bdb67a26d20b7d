import type * as t from '@babel/types';
import { type Explanation, framed, type Problem } from 'ng-next-core';

export { framed, type Problem };

export function problemAt({ code, severity, message, fix }: Explanation, node: t.Node): Problem {
  const { line, column } = node.loc!.start;
  return { code, severity, message, fix, line, column: column + 1 };
}

export const isError = ({ severity }: Problem): boolean => severity === 'error';

/** As Babel and the bundlers give a place, with columns from 0. */
export function locationOf(
  { line, column }: Problem,
  file: string,
): { file: string; line: number; column: number } {
  return { file, line, column: column - 1 };
}

/** All errors of a file as one, since most tools stop at the first. */
export function summaryOf(
  problems: readonly Problem[],
  source: string,
  filename: string,
): { message: string; loc: ReturnType<typeof locationOf> } | undefined {
  const errors = problems.filter(isError);
  const message = errors.map((error) => framed(error, source, filename)).join('\n\n');
  return errors.length > 0 ? { message, loc: locationOf(errors[0], filename) } : undefined;
}
