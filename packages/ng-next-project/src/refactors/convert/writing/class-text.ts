import type * as t from '@babel/types';
import { parametersOf } from 'ng-next-core/syntax';
import type { Layout, Method } from '../layout/layout.js';
import { accessor, isPlainKey } from '../layout/names.js';
import type { Closure } from '../reading/closure.js';
import type { PrototypeMethod } from '../reading/definition.js';
import {
  commentLines,
  commentsAround,
  type Remarks,
  shareComments,
  withComments,
} from '../text/comments.js';
import { rangeOf, type SourceText } from '../text/source-text.js';
import { quoted } from '../text/style.js';
import { innerEdits } from './inner-edits.js';
import { aliasLine, gapBeforeBody, methodText } from './method-text.js';
import { type Statement, statementsOf } from './statements.js';
import { typedParts } from './typescript.js';

export interface ClassBody {
  /** Groups of lines, with a blank line to go between them. */
  members: string[][];
  /** The parameters in their parentheses, as the function had them. */
  parameters: string;
}

function keyText(name: string, { style }: SourceText): string {
  return isPlainKey(name) ? name : quoted(name, style);
}

/** What the constructor does before any of the function's own code. */
function openingOf({ methods, fields }: Layout, text: SourceText, copies: boolean): string[] {
  const { semicolon } = text.style;
  const path = (name: string): string => `this${accessor(name, text.style)}`;
  return [
    ...fields
      .filter(
        ({ isCopied, name, variable }) =>
          isCopied && (copies || !variable.isParameter || name !== variable.name),
      )
      .map(({ name, variable }) => `${path(name)} = ${variable.name}${semicolon}`),
    ...methods
      .filter(({ isBound }) => isBound)
      .map(({ name }) => `${path(name)} = ${path(name)}.bind(this)${semicolon}`),
  ];
}

/** The statements that stay, with a blank line wherever the author had one between them. */
function linesOf(statements: Statement[], remarks: Remarks[], text: SourceText): string[] {
  const lines: string[] = [];
  let isApart = false;
  for (const [index, { code, range }] of statements.entries()) {
    const start = remarks[index].leading.at(0)?.start ?? range.start;
    const before = remarks[index - 1]?.trailing.at(-1)?.end ?? statements[index - 1]?.range.end;
    isApart ||= index > 0 && text.hasBlankLine(before, start);
    const own = withComments(text, remarks[index], code, range.start);
    if (own.length === 0) continue;
    lines.push(...(isApart && lines.length > 0 ? [''] : []), ...own);
    isApart = false;
  }
  return lines;
}

function prototypeRemarks(
  { site, statement }: PrototypeMethod,
  all: PrototypeMethod[],
  text: SourceText,
): Remarks {
  const around = commentsAround(text, rangeOf(statement.node));
  if (site === statement) return around;
  const siblings = all.filter((one) => one.statement === statement).map((one) => one.site.node);
  const index = siblings.indexOf(site.node);
  const { leading, trailing } = shareComments(text, rangeOf(statement.node), siblings.map(rangeOf))[
    index
  ];
  return { leading: index === 0 ? [...around.leading, ...leading] : leading, trailing };
}

/** `usesFields` lets the class have fields, which only a compiled file is sure to support. */
export function classBodyOf(
  closure: Closure,
  layout: Layout,
  prototype: PrototypeMethod[],
  usesFields: boolean,
): ClassBody {
  const { script, unit } = closure;
  const { text } = script;
  const inner = innerEdits(
    closure,
    layout,
    [...layout.methods, ...prototype].map(({ fn }) => fn),
  );
  const all = statementsOf(closure, layout, inner);
  const shares = shareComments(
    text,
    rangeOf(unit.fn.get('body')!.node),
    all.map(({ range }) => range),
  );

  const none: Remarks = { leading: [], trailing: [] };
  const claim = (step: Method['publication']): Remarks => {
    const index = all.findIndex(({ steps }) => steps[0] === step);
    return index < 0 ? none : shares.splice(index, 1, none)[0];
  };
  const methods = layout.methods.map(({ fn, name, step, publication }) => {
    const own = claim(step);
    const listed = claim(publication);
    const modifier =
      script.isTypeScript && !publication && step.is !== 'scope member' ? 'private ' : '';
    const code = modifier + methodText(fn, keyText(name, text), text, inner, step.range.start);
    const moved = commentLines(text, [...listed.leading, ...listed.trailing]);
    return [...moved, ...withComments(text, own, code, step.range.start)];
  });
  const inherited = prototype.map((one) => {
    const code = methodText(one.fn, keyText(one.name, text), text, inner, one.site.node.start!);
    return withComments(text, prototypeRemarks(one, prototype, text), code, one.site.node.start!);
  });

  const parts = typedParts(closure, layout, all, inner, usesFields);
  const fieldLines = linesOf(
    parts.fields.map(({ statement }) => statement),
    parts.fields.map(({ step }) => claim(step)),
    text,
  );
  const staying = all.map((one) =>
    parts.fields.some(({ step }) => step === one.steps[0]) ? { ...one, code: '' } : one,
  );
  const alias = inner.aliases.get(unit.fn.node);
  const opening = [
    ...(alias ? [aliasLine(alias, text)] : []),
    ...openingOf(layout, text, !script.isTypeScript),
  ];
  const lines = linesOf(staying, shares, text);
  const code = [...opening, ...(opening.length > 0 && lines.length > 0 ? [''] : []), ...lines];
  const statements = opening.length + staying.filter((one) => one.code).length;
  const closing = commentLines(text, shares.at(-1)!.leading);

  const needsConstructor = statements > 0 || parametersOf(unit.fn).length > 0;
  const head = `constructor${parts.parameters}${gapBeforeBody(unit.fn, text)}`;
  const isLast = (fn: t.Node): boolean =>
    fn.end! > (all.findLast((one) => one.code)?.range.end ?? 0);
  const endsWithMethod = layout.methods.some(({ fn }) => isLast(fn.node)) || !needsConstructor;
  const constructor = needsConstructor
    ? [head + text.block([...code, ...(endsWithMethod ? [] : closing)])]
    : lines;
  const members = [
    [...fieldLines],
    parts.declarations,
    constructor,
    ...methods,
    ...inherited,
    endsWithMethod ? closing : [],
  ];
  return {
    members: members.filter((group) => group.length > 0),
    parameters: parts.plainParameters,
  };
}
