import type * as t from '@babel/types';
import { type Analysis, type Marker, tokenName, type Written, writtenTokens } from 'ng-next-core';
import {
  constructorOrSelf,
  isBlank,
  isClass,
  isFunction,
  isInStatementList,
  literalText,
  parametersOf,
  patternOf,
  type Site,
  withoutMarker,
} from 'ng-next-core/syntax';

export interface Edit {
  start: number;
  end: number;
  text?: string;
}

/** One annotation or marker that might be deleted. */
export interface Cut {
  edits: Edit[];
  /** The functions and classes that it is about. */
  subjects: t.Node[];
  /** For an array around a reference: what the referent has to be given in its place. */
  tokens?: string[];
  /** How many statements or members it takes away. */
  removes: number;
}

/** The range, with its whole lines if nothing else is on them, or else with the space beside it. */
function erase(code: string, { start, end }: { start?: number | null; end?: number | null }): Edit {
  const lineStart = Math.max(
    code.lastIndexOf('\n', start! - 1) + 1,
    Number(code.startsWith('\uFEFF')),
  );
  const before = code.slice(lineStart, start!);
  const [after, lineEnd] = /^[ \t]*(\r?\n)?/.exec(code.slice(end!, end! + 200))!;
  if (lineEnd && /^[ \t]*$/.test(before)) return { start: lineStart, end: end! + after.length };
  if (lineEnd) return { start: start! - /[ \t]*$/.exec(before)![0].length, end: end! };
  return { start: start!, end: end! + after.length };
}

function arrayEdits(code: string, array: Site): Edit[] | undefined {
  const { start, end } = array.node;
  const last = array.list('elements').at(-1)!.node;
  const isBare =
    /[,[]\s*$/.test(code.slice(start!, last.start!)) &&
    /^\s*,?\s*\]$/.test(code.slice(last.end!, end!));
  const isPlainValue = ['arguments', 'value', 'init', 'right', 'argument', 'declaration'].includes(
    array.key,
  );
  if (!isBare || !isPlainValue) return undefined;
  return [
    { start: start!, end: last.start! },
    { start: last.end!, end: end! },
  ];
}

/** The comments are in the order of the text. */
function holdsComment({ start, end }: Edit, comments: readonly t.Comment[]): boolean {
  let low = 0;
  for (let high = comments.length; low < high;) {
    const middle = (low + high) >> 1;
    if (comments[middle].start! < start) low = middle + 1;
    else high = middle;
  }
  return low < comments.length && comments[low].start! < end;
}

/** The proof would find this too, but only by trying each such cut alone. */
function joinsNeighbours(code: string, { node, parent }: Site): boolean {
  if (!/^\s*[[(`]/.test(code.slice(node.end!, node.end! + 200))) return false;
  const { body } = parent!.node as t.BlockStatement;
  const previous = Array.isArray(body) ? body[body.indexOf(node as t.Statement) - 1] : undefined;
  const isOpen =
    previous?.type === 'VariableDeclaration' || previous?.type === 'ExpressionStatement';
  return isOpen && code[previous.end! - 1] !== ';';
}

function listCut({ facts }: Analysis, written: Written): Cut | undefined {
  const { code, comments = [] } = facts.source.file;
  const { subject, list, holder } = written;
  const tokens = writtenTokens(facts.source.values, written);
  const names = parametersOf(constructorOrSelf(subject)).map(
    (parameter) => (patternOf(parameter).node as t.Identifier).name,
  );
  const isLiteral =
    list.is('ArrayExpression') &&
    list.node.elements.slice(0, tokens?.length).every((item) => literalText(item) !== undefined);
  if (
    !isLiteral ||
    tokens?.length !== names.length ||
    names.some((name, index) => !name || tokenName(name) !== tokens[index])
  )
    return undefined;

  const isArray = list.node === holder.node;
  const statement = holder.is('AssignmentExpression') ? holder.parent! : holder;
  const standsAlone =
    statement.parent!.is('ClassBody') ||
    (statement.is('ExpressionStatement') && isInStatementList(statement));
  const edits = isArray
    ? arrayEdits(code, list)
    : standsAlone
      ? [erase(code, statement.node)]
      : undefined;
  if (!edits || edits.some((edit) => holdsComment(edit, comments))) return undefined;
  if (!isArray && joinsNeighbours(code, statement)) return undefined;
  return { edits, subjects: [subject.node], tokens: tokens as string[], removes: isArray ? 0 : 1 };
}

/** Hand-written lists that say no more than the parameters do. */
export function listCuts(analysis: Analysis): Cut[] {
  const {
    source: { values },
    injections,
    marks,
  } = analysis.facts;
  const arrays = injections.uses
    .flatMap(({ value }) => values.of(value))
    .filter((value) => value.is('ArrayExpression'));
  const inArrays = arrays.flatMap((array): Written[] => {
    const subject = values.only(array.list('elements').at(-1));
    return subject && (isFunction(subject) || isClass(subject))
      ? [{ subject, list: array, holder: array }]
      : [];
  });
  // One list may be reached twice, or annotate two functions.
  const unique = new Map(
    [...marks.written.values(), ...inArrays].map((entry) => [entry.holder.node, entry]),
  );
  return [...unique.values()].flatMap((entry) => listCut(analysis, entry) ?? []);
}

function markerEdits(code: string, { site, comment }: Marker): Edit[] {
  const { node } = site;
  if (comment) {
    const text = withoutMarker(comment.value);
    const start = comment.start! + 2;
    return [
      isBlank(text) ? erase(code, comment) : { start, end: start + comment.value.length, text },
    ];
  }
  if (node.type !== 'CallExpression') return [erase(code, node)];
  const [inner] = node.arguments;
  return [
    { start: node.start!, end: inner.start! },
    { start: inner.end!, end: node.end! },
  ];
}

export function markerCuts({ facts }: Analysis): Cut[] {
  return facts.marks.markers
    .filter(({ targets, loose }) => targets.length > 0 && !loose)
    .map((marker) => ({
      edits: markerEdits(facts.source.file.code, marker),
      subjects: marker.targets.map(({ node }) => node),
      removes: !marker.comment && marker.site.node.type !== 'CallExpression' ? 1 : 0,
    }));
}
