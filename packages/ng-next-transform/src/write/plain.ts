import type * as t from '@babel/types';
import {
  type Annotation,
  type Edit,
  type Expression,
  type Source,
  type Statement,
  wrap,
} from 'ng-next-core';
import { isFunction, type Site } from 'ng-next-core/syntax';
import { endOfLine, lineOf, newLineAt, opensLine, startWithDocs } from '../plain/layout.js';
import { rangeOf } from '../text/range.js';
import { lineBreakOf, skipSpaces, skipTrivia } from '../text/scan.js';
import type { Pen } from './pen.js';
import { spellComment } from './speller.js';

type Insertion = Edit & { type: 'insert' };

function listOf({ tokens }: Annotation, ...more: Expression[]): Expression {
  const items = tokens.map(({ value }): Expression => ({
    type: 'literal',
    value: value as string,
  }));
  return { type: 'array', items: [...items, ...more] };
}

export function arrayAround(annotation: Annotation): Edit {
  return wrap(annotation.site, listOf(annotation, { type: 'wrapped' }));
}

export function writeStaticList({ editor, source, spell }: Pen, annotation: Annotation): void {
  const opening = annotation.site.get('body')!.node.start! + 1;
  // An empty list would be `never[]`, which no subclass could override.
  const type = annotation.tokens.length === 0 ? ': string[]' : '';
  const field = [`static $inject${type} = `, ...spell.expression(listOf(annotation)), ';'];
  const lineEnd = endOfLine(source, opening);
  if (lineEnd === undefined) return editor.append(opening, [' ', ...field]);
  const first = skipTrivia(source, opening);
  const blank = /^\r?\n[ \t]*\r?\n/.test(source.slice(lineEnd, first)) ? '' : lineBreakOf(source);
  editor.append(lineEnd, [newLineAt(source, first), ...field, blank]);
}

/** tsc lets a declared function, and a constant that holds one, take new properties. */
function extendsFunction({ scopes }: Source, at: Site, statement: Statement): boolean {
  const assignment = statement.type === 'expression' ? statement.value : undefined;
  const target = assignment?.type === '=' ? assignment.left : undefined;
  if (target?.type !== 'member' || target.object.type !== 'name') return false;
  const declared = scopes.lookUp(target.object.name, at)?.site;
  const value = declared?.get('init');
  const isConstant =
    value !== undefined &&
    isFunction(value) &&
    (declared!.parent!.node as t.VariableDeclaration).kind === 'const' &&
    !declared!.get('id')!.get('typeAnnotation');
  return isConstant || declared?.is('FunctionDeclaration') === true;
}

/** Returns false if the statement shares its line with others, and is left to the usual way. */
function writeOnOwnLine(pen: Pen, source: Source, edit: Insertion): boolean {
  const { editor, source: text, semicolons } = pen;
  const { site, side } = edit;
  const { start, end } = rangeOf(site.node);
  const spell = extendsFunction(source, site, edit.statement) ? pen.spell.untyped() : pen.spell;
  const code = spell.statement(edit.statement);
  // Source that moves may take a `@ts-ignore` along, which counts on the usual lines.
  if (code.some((part) => typeof part !== 'string')) return false;
  const lineEnd = endOfLine(text, end);
  if (side === 'before' && opensLine(text, start)) {
    const position = startWithDocs(text, source.file.comments ?? [], start);
    editor.prepend(position, [semicolons.before(site), ...code, newLineAt(text, start)]);
  } else if (side === 'after' && lineEnd !== undefined) {
    semicolons.close(site.node);
    editor.append(lineEnd, [newLineAt(text, start), ...code]);
  } else return false;
  return true;
}

/** What follows a marker on the next line takes its place. */
function writeComment({ editor, source }: Pen, edit: Edit & { type: 'set-comment' }): boolean {
  const range = rangeOf(edit.comment);
  const line = lineOf(source, range);
  if (!edit.isBlank) editor.overwrite(range, [spellComment(edit)]);
  else if (line) editor.overwrite({ start: range.start, end: skipSpaces(source, line.end) }, []);
  else return false;
  return true;
}

function removeLine({ editor, source }: Pen, { node }: Site): boolean {
  const line = lineOf(source, rangeOf(node));
  if (!line) return false;
  // In two parts, as other code may be inserted right after the node.
  editor.overwrite({ start: line.start, end: node.end! }, []);
  editor.overwrite({ start: node.end!, end: line.end }, []);
  return true;
}

/** Writes the edits that come out differently in the plain style, and returns false for the others. */
export function writePlainly(pen: Pen, source: Source, edit: Edit): boolean {
  if (edit.type === 'insert') return writeOnOwnLine(pen, source, edit);
  if (edit.type === 'set-comment') return writeComment(pen, edit);
  return edit.type === 'remove' && edit.site.is('Directive') && removeLine(pen, edit.site);
}
