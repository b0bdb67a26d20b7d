import type * as t from '@babel/types';
import { kindOf, type Site } from 'ng-next-core/syntax';
import { isAccessor } from '../layout/methods.js';
import type { SourceText } from '../text/source-text.js';
import { signatureEnd, signatureStart } from './arrows.js';
import type { InnerEdits } from './inner-edits.js';

export function aliasLine(name: string, { style }: SourceText): string {
  return `const ${name} = this${style.semicolon}`;
}

function signatureOf(fn: Site, text: SourceText, { edits }: InnerEdits, anchor: number): string {
  const { params, start, async } = fn.node as t.Function;
  const [first] = params;
  const isBare = params.length === 1 && !text.code.slice(start!, first.start!).includes('(');
  if (isBare && (first.start === start || async)) return `(${text.slice(first)})`;
  const range = { start: signatureStart(fn, text), end: signatureEnd(fn, text) };
  return text.take(range, edits, anchor);
}

function bodyOf(fn: Site, text: SourceText, inner: InnerEdits, anchor: number): string {
  const body = (fn.node as t.Function).body;
  const alias = inner.aliases.get(fn.node);
  const opening = alias ? [aliasLine(alias, text)] : [];
  const code = text.take({ start: body.start!, end: body.end! }, inner.edits, anchor);
  if (body.type !== 'BlockStatement')
    return text.block([...opening, `return ${code}${text.style.semicolon}`]);
  if (!alias) return code;
  // After any comment on the line of the brace.
  const [lineEnd] = /^\{[ \t]*(\/\/.*)?\r?\n/.exec(code) ?? [];
  return lineEnd
    ? lineEnd + text.style.indent + opening[0] + text.style.eol + code.slice(lineEnd.length)
    : `{ ${opening[0].replace(/;?$/, ';')}${code.slice(1)}`;
}

/** The function as a method. `anchor` is on the line whose indentation its body goes by. */
export function methodText(
  fn: Site,
  key: string,
  text: SourceText,
  inner: InnerEdits,
  anchor: number,
): string {
  const { async, generator } = fn.node as t.Function;
  const head =
    (isAccessor(fn) ? `${kindOf(fn)} ` : '') + (async ? 'async ' : '') + (generator ? '*' : '');
  return `${head}${key}${signatureOf(fn, text, inner, anchor)}${gapBeforeBody(fn, text)}${bodyOf(fn, text, inner, anchor)}`;
}

/** A brace on a line of its own stays there, and so does a comment before it. */
export function gapBeforeBody(fn: Site, text: SourceText): string {
  if (fn.is('ArrowFunctionExpression')) return ' ';
  const gap = { start: signatureEnd(fn, text), end: fn.get('body')!.node.start! };
  if (text.commentsIn(gap).length > 0) return text.take(gap, [], fn.node.start!);
  return text.breaksBetween(gap.start, gap.end) > 0 ? text.style.eol : ' ';
}
