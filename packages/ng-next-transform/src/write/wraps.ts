import type * as t from '@babel/types';
import type { Edit, Expression } from 'ng-next-core';
import { isFunction, type Site } from 'ng-next-core/syntax';
import { type Code, type Range, rangeOf } from '../text/range.js';
import { findToken } from '../text/scan.js';
import type { Pen } from './pen.js';
import { endOfName } from './positions.js';
import { WRAPPED } from './speller.js';
import { declareThis } from './this-types.js';

/** tsc wants a type for the result of a `yield` as soon as something takes it. */
function typeOfHelper(argument: Site): string {
  if (argument.parent!.is('ExpressionStatement')) return '(value: unknown) => void';
  const isUntyped =
    argument.is('YieldExpression') && !argument.above(isFunction)!.get('returnType');
  return isUntyped ? '(value: unknown) => any' : '<T>(value: T) => T';
}

/**
 * In TypeScript the wrapper is a generic function that returns its argument's type. That keeps
 * the type of the wrapped code, and the types that a callback takes from where it stands.
 */
function halvesOf(
  { spell }: Pen,
  site: Site,
  wrapper: Expression,
  keepsType: boolean,
): [Code, Code] {
  if (!keepsType) {
    const code = spell.expression(wrapper);
    return [code.slice(0, code.indexOf(WRAPPED)), code.slice(code.indexOf(WRAPPED) + 1)];
  }
  if (wrapper.type === 'call' && wrapper.args.length === 1 && wrapper.args[0].type === 'wrapped')
    return [['(', ...spell.operand(wrapper.callee), ` as ${typeOfHelper(site)})(`], [')']];
  const body = spell.expression(wrapper).map((part) => (part === WRAPPED ? '$$it' : part));
  return [['(<$T,>($$it: $T): $T => ', ...body, ' as any)('], [')']];
}

/** The parameters and body of an object's method. */
function functionOf(source: string, method: t.ObjectMethod): Range {
  return { start: endOfName(source, method), end: method.end! };
}

function turnIntoProperty({ editor, source }: Pen, method: t.ObjectMethod): void {
  const keyStart = method.computed ? findToken(source, '[', method.start!) : method.key.start!;
  if (keyStart > method.start!) editor.replace({ start: method.start!, end: keyStart }, []);
  const range = functionOf(source, method);
  editor.append(range.start, [': ']);
  editor.wrap(
    range,
    [`${method.async ? 'async ' : ''}function${method.generator ? '*' : ''} `],
    [],
  );
}

/** Puts the wrappers, from the inside out, around an expression or an object's method. */
export function writeWraps(
  pen: Pen,
  edits: readonly (Edit & { type: 'wrap' })[],
  uncast: ReadonlySet<Edit>,
): void {
  const { editor, source } = pen;
  const [{ site, form }] = edits;
  const { node } = site;
  const range = form === 'method' ? functionOf(source, node as t.ObjectMethod) : rangeOf(node);
  if (form === 'method') turnIntoProperty(pen, node as t.ObjectMethod);
  else pen.semicolons.protect(site);
  if (form === 'shorthand')
    editor.prepend(range.start, [`${source.slice(range.start, range.end)}: `]);
  if (pen.isTypeScript) declareThis(pen, site);

  // Its own parentheses lie outside its range.
  if (node.type === 'SequenceExpression') editor.wrap(range, ['('], [')']);
  for (const edit of edits) {
    const keepsType = pen.isTypeScript && !uncast.has(edit) && edit.wrapper.type !== 'wrapped';
    editor.wrap(range, ...halvesOf(pen, site, edit.wrapper, keepsType));
  }
  if (site.key === 'callee') editor.wrap(range, ['('], [')']);
}

/** Leaves the argument of a call, in its parentheses. */
export function writeUnwrap({ editor, source, semicolons }: Pen, site: Site): void {
  const { callee, arguments: args, start, end } = site.node as t.CallExpression;
  const from = (site.get('typeParameters') ?? site.get('typeArguments'))?.node.end ?? callee.end!;
  semicolons.protect(site);
  editor.overwrite({ start: start!, end: findToken(source, '(', from) }, []);
  const comma = findToken(source, ',', args[0].end!, end!);
  if (comma >= 0) editor.overwrite({ start: comma, end: comma + 1 }, []);
}
