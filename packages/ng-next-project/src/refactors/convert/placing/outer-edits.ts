import type * as t from '@babel/types';
import type { Use } from 'ng-next-core';
import { type Site, unwrap, withoutMarker } from 'ng-next-core/syntax';
import { Obstacle } from '../obstacle.js';
import { memberUsedAt } from '../reading/definition.js';
import { handedIn } from '../reading/units.js';
import { commentLines, commentsAround, isSpent, rangeWith } from '../text/comments.js';
import type { Edit, Range } from '../../../support/edits.js';
import { holds, rangeOf, type SourceText } from '../text/source-text.js';
import type { Plan } from './plan.js';
import { methodEdits, type Signature, wrapperFor } from './registration.js';

const MARKER = '/* @ngInject */';

function withItsComments({ node }: Site, text: SourceText): Range {
  return rangeWith(commentsAround(text, rangeOf(node)), rangeOf(node));
}

function isEdited(node: t.Node | t.Comment, edits: readonly Edit[]): boolean {
  return edits.some(({ start, end }) => start <= node.start! && node.end! <= end);
}

/** The comments that stood at the function, its `$inject` and a call that goes. */
function headComments({
  script: { text },
  position,
  annotations,
  spent,
  decoration,
}: Plan): string[] {
  const statements = [spent.find((site) => site === annotations.statement), position.replaces];
  const comments = statements.flatMap((site) => {
    const { leading = [], trailing = [] } = site ? commentsAround(text, rangeOf(site.node)) : {};
    return [...leading, ...trailing];
  });
  return commentLines(text, [...(decoration?.comments ?? []), ...comments], 0, true);
}

function exportText({ position, definition, decoration, script, spent }: Plan): string {
  const { replaces, precedes } = position;
  if (replaces?.is('ExportDefaultDeclaration')) return 'export default ';
  if (replaces?.is('ExportNamedDeclaration')) return 'export ';
  if (!decoration || !(precedes ?? replaces)!.parent!.is('Program')) return '';
  // Nothing else would mention a decorated class, which linters and tsc take for dead code.
  const gone = [decoration.statement, ...spent];
  const isUnused = definition.mentions.every(({ node }) =>
    gone.some((one) => holds(one.node, node)),
  );
  return isUnused && script.references.to('module', undefined).length === 0 ? 'export ' : '';
}

/** Puts an expression in the place of a site, which may be all there is of a property. */
function replacement(site: Site, code: string, text: SourceText): Edit {
  const { node } = site;
  const isShorthand =
    (site.parent!.node as t.ObjectProperty).shorthand && code !== text.slice(node);
  const key = site.is('ObjectMethod') ? site.node.key : isShorthand ? node : undefined;
  const hung = text.hang(code, text.indentAt(node.start!));
  return { ...rangeOf(node), text: key ? `${text.slice(key)}: ${hung}` : hung };
}

function classExpression(plan: Plan, body: string): Edit {
  const { unit, script, className, definition, isMarked, isWrapped } = plan;
  const { fn } = unit;
  const name = definition.id?.parent!.is('VariableDeclarator') ? '' : `${className} `;
  const dropsArray = fn.key === 'elements' && fn.parent!.node !== plan.keptArray?.node;
  const marker = isMarked && !isWrapped ? `${MARKER} ` : '';
  const site = dropsArray ? fn.parent! : fn;
  const edit = replacement(site, `${marker}class ${name}${body}`, script.text);
  // The call is closed where the class is, if it was opened where the class starts.
  const closes = site.key === 'arguments' && !script.text.startsLine(edit.start);
  const gap = closes ? /^\s*(?=\))/.exec(script.text.code.slice(edit.end, edit.end + 200)) : null;
  return { ...edit, end: edit.end + (gap?.[0].length ?? 0) };
}

function classDeclaration(plan: Plan, body: string): Edit {
  const { script, position, className, decoration, isMarked, isWrapped } = plan;
  const { text } = script;
  const { eol } = text.style;
  const { replaces, precedes } = position;
  const lines = [
    ...headComments(plan),
    isMarked && !isWrapped && MARKER,
    decoration?.text,
    `${exportText(plan)}class ${className} ${body}`,
  ];
  const anchor = (precedes ?? replaces)!;
  const range = withItsComments(anchor, text);
  const indent = text.indentAt(anchor.node.start!);
  const code = text.hang(lines.filter(Boolean).join(eol), indent);
  const takesItsPlace = !precedes || (decoration && isEdited(precedes.node, [decoration.removal]));
  if (takesItsPlace) return { ...range, text: code };
  // A blank line sets it off from any statement before it.
  const lineStart = text.lineStart(range.start);
  const follows =
    text.startsLine(range.start) &&
    /[^\s{][ \t]*\r?\n$/.test(text.code.slice(Math.max(lineStart - 200, 0), lineStart));
  const start = follows ? lineStart : range.start;
  return {
    start,
    end: range.start,
    text: (follows ? eol + indent : '') + code + eol + eol + indent,
  };
}

/** Statements that follow each other go as one, so that no blank line is left over. */
function removals({ position: { replaces, precedes }, spent, script: { text } }: Plan): Edit[] {
  const statements = [...spent, ...(replaces && precedes ? [replaces] : [])];
  const ranges: Range[] = [];
  for (const range of statements
    .map((site) => withItsComments(site, text))
    .sort((a, b) => a.start - b.start)) {
    const last = ranges.at(-1);
    if (last && !/\S/.test(text.code.slice(last.end, range.start))) last.end = range.end;
    else ranges.push(range);
  }
  return ranges.map((range) => text.erase(range));
}

/** Puts the class, or a function that makes it, where the call had the function. */
function handoverEdits(use: Use, plan: Plan, signature: Signature): Edit[] {
  const { unit, script, className, position, annotations, isWrapped, isMarked } = plan;
  const [value, handed] = [unwrap(use.value), handedIn(use)];
  const renaming = methodEdits(use, unit.kind);
  if (plan.definition.list || (handed.node === unit.fn.node && !position.precedes)) return renaming;
  const dropsArray = value.is('ArrayExpression') && annotations.isSpare(value.node);
  const marker = isMarked ? `${MARKER} ` : '';
  const code = isWrapped ? marker + wrapperFor(use, className, signature, script) : className;
  return [replacement(dropsArray ? value : handed, code, script.text), ...renaming];
}

/** For the other mentions of a function whose class has another name. */
function renamingEdits(
  { definition, className, script: { text }, unit, spent }: Plan,
  edits: Edit[],
): Edit[] {
  const renamed = definition.mentions.filter(({ node }) => text.slice(node) !== className);
  const moved = [unit.fn, ...spent.flatMap((site) => site.get('expression')?.get('right') ?? [])];
  const inner = renamed.find(
    (site) => memberUsedAt(site) === 'name' || moved.some((one) => holds(one.node, site.node)),
  );
  if (inner) throw new Obstacle('used-otherwise', inner.node, text.slice(inner.node));
  return renamed
    .filter(({ node }) => !isEdited(node, edits))
    .map((site) => replacement(site, className, text));
}

/** For the markers that stand outside all that has been edited. */
function markerEdits({ unit, script: { facts, text } }: Plan, edits: Edit[]): Edit[] {
  return facts.marks.markers.flatMap(({ comment, targets }) => {
    const isOurs = comment && targets.length === 1 && targets[0].node === unit.fn.node;
    if (!isOurs || isEdited(comment, edits)) return [];
    const range = rangeOf(comment);
    return isSpent(comment)
      ? text.erase(range)
      : { ...range, text: withoutMarker(text.slice(comment)) };
  });
}

/** Two removals that meet may both want the blank line between them. */
function joined(edits: Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = result.at(-1);
    if (!last || last.end <= edit.start) result.push({ ...edit });
    else Object.assign(last, { end: Math.max(last.end, edit.end), text: last.text + edit.text });
  }
  return result;
}

/** All the changes to the file. `body` is all that follows the name of the class. */
export function outerEdits(plan: Plan, body: string, signature: Signature): Edit[] {
  const { unit, position, decoration } = plan;
  const isDeclared = (position.precedes ?? position.replaces) !== undefined;
  const edits = [(isDeclared ? classDeclaration : classExpression)(plan, body), ...removals(plan)];
  if (!decoration) edits.push(...unit.uses.flatMap((use) => handoverEdits(use, plan, signature)));
  else if (!isEdited(decoration.statement.node, edits)) edits.push(decoration.removal);
  edits.push(...renamingEdits(plan, edits));
  return joined([...edits, ...markerEdits(plan, edits)]);
}
