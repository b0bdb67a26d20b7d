import type * as t from '@babel/types';
import { parametersOf, type Site } from 'ng-next-core/syntax';
import type { Field, Layout } from '../layout/layout.js';
import type { Edit } from '../../../support/edits.js';
import type { SourceText } from '../text/source-text.js';

/** The parameters in their parentheses, without TypeScript's `this`. */
export function parametersText(fn: Site, text: SourceText, edits: Edit[] = []): string {
  const { params, start, id } = fn.node as t.FunctionExpression;
  const given = parametersOf(fn);
  if (given.length === 0) return '()';
  const open = text.find('(', id?.end ?? start!);
  if (open < 0 || open > params[0].start!) return `(${text.slice(params[0])})`;
  const self = { start: params[0].start!, end: given[0].node.start!, text: '' };
  const range = { start: open, end: text.find(')', params.at(-1)!.end!) + 1 };
  return text.take(range, given.length < params.length ? [self, ...edits] : edits, start!);
}

/** The fields that TypeScript can declare in the list of parameters. */
export function parameterProperties({ fields }: Layout): Field[] {
  return fields.filter(({ name, variable }) => variable.isParameter && name === variable.name);
}

export function modifierEdits(layout: Layout): Edit[] {
  return parameterProperties(layout).map(({ variable: { id }, publication }) => ({
    start: id.node.start!,
    end: id.node.start!,
    text: publication ? 'public ' : 'private ',
  }));
}
