import type * as t from '@babel/types';
import {
  addTo,
  isTypeScriptFile,
  type Analysis,
  type Edit,
  type Expression,
  type Plan,
} from 'ng-next-core';
import type { Site } from 'ng-next-core/syntax';
import type { PlainForms } from '../plain/choose.js';
import { prefersSingleQuotes } from '../plain/layout.js';
import { Editor, type Piece } from '../text/editor.js';
import { rangeOf } from '../text/range.js';
import { lineBreaksIn } from '../text/scan.js';
import { typedMoves } from './decorator-arguments.js';
import { moveInitialisers, writeLeadingFields, writeValue } from './fields.js';
import { nameDefaultExport, turnIntoFunction, writeBody } from './functions.js';
import { writeLoads } from './loads.js';
import { nameVariables } from './names.js';
import type { Pen } from './pen.js';
import { arrayAround, writePlainly, writeStaticList } from './plain.js';
import { writeRemovals } from './removals.js';
import { Semicolons } from './semicolons.js';
import { sourceOf, spellComment, Speller } from './speller.js';
import { carrySuppressions } from './suppressions.js';
import { writeUnwrap, writeWraps } from './wraps.js';

type EditOf<Type> = Extract<Edit, { type: Type }>;

function writeComment({ editor, source }: Pen, edit: EditOf<'set-comment'>): void {
  const { comment, text, isBlank } = edit;
  if (isBlank) return editor.remove(rangeOf(comment));
  const old = source.slice(comment.start, comment.end);
  const lostLines = lineBreaksIn(old).slice(lineBreaksIn(text).length);
  editor.overwrite(rangeOf(comment), [spellComment(edit), ...lostLines]);
}

function writeInsertion({ editor, spell, semicolons }: Pen, edit: EditOf<'insert'>): void {
  const { site, side, statement } = edit;
  const code = spell.statement(statement);
  if (side === 'before')
    return editor.prepend(site.node.start!, [semicolons.before(site), ...code, ' ']);
  semicolons.close(site.node);
  editor.append(site.node.end!, [' ', ...code]);
}

/** A new value that passes the old one to a call is a wrap of it, and so keeps its type. */
function asWrap({ site, value }: EditOf<'set-value'>): Edit | undefined {
  const old = site.get('value');
  const isOld = (item: Expression): boolean =>
    item.type === 'moved' && item.site.node === old?.node;
  if (!old || value.type !== 'call' || !value.args.some(isOld)) return undefined;
  const args = value.args.map((item): Expression => (isOld(item) ? { type: 'wrapped' } : item));
  return { type: 'wrap', site: old, form: 'expression', wrapper: { ...value, args } };
}

function writeEdit(pen: Pen, edit: Exclude<Edit, { type: 'wrap' | 'remove' }>): void {
  const { editor, spell } = pen;
  switch (edit.type) {
    case 'name-default':
      return nameDefaultExport(pen, edit.site, spell.name(edit.variable));
    case 'insert':
      return writeInsertion(pen, edit);
    case 'to-function':
      return turnIntoFunction(pen, edit.site);
    case 'unwrap':
      return writeUnwrap(pen, edit.site);
    case 'replace':
      return editor.substitute(rangeOf(edit.site.node), spell.expression(edit.value));
    case 'set-comment':
      return writeComment(pen, edit);
    case 'set-value':
      return writeValue(pen, edit.site, spell.expression(edit.value));
    case 'set-body':
      return writeBody(pen, edit.site, spell.statement(edit.statement));
    case 'lead-fields':
      return writeLeadingFields(pen, edit.site, edit.fields);
    case 'move-initialisers':
      return moveInitialisers(pen, edit.site, edit.fields, edit.after);
    case 'prepend': {
      const opening = ['{ ', ...spell.statement(edit.statement), ' '];
      return editor.wrap(rangeOf(edit.site.node), opening, [' }'], 'body');
    }
    case 'finally': {
      const closing = [' } finally { ', ...spell.statement(edit.statement), ' }'];
      return editor.wrap(rangeOf(edit.site.node), ['try { '], closing, 'statement');
    }
    default:
      return edit satisfies never;
  }
}

function penFor(analysis: Analysis, plan: Plan, isPlain: boolean): Pen {
  const { code: source, filename = '' } = analysis.facts.source.file;
  const isTypeScript = isTypeScriptFile(filename);
  const editor = new Editor(source);
  const names = nameVariables(plan.variables, source);
  const moved = isTypeScript ? typedMoves(analysis, editor) : sourceOf;
  const spell = new Speller({
    source,
    isTypeScript,
    names,
    moved,
    prefersSingleQuotes: isPlain && prefersSingleQuotes(source),
  });
  return { source, isTypeScript, editor, spell, semicolons: new Semicolons(editor) };
}

/** Applies the plan to the source text. New code shares the lines of the old, unless it is `plain`. */
export function write(analysis: Analysis, plan: Plan, plain?: PlainForms): Piece[] {
  const pen = penFor(analysis, plan, plain !== undefined);
  writeLoads(pen, analysis.facts.source.program, plan.loads);

  const wraps = new Map<t.Node, EditOf<'wrap'>[]>();
  const removed: Site[] = [];
  const uncast = new Set(plain?.arrays.map(arrayAround));
  for (const annotation of plain?.statics ?? []) writeStaticList(pen, annotation);
  for (const planned of [...plan.edits, ...uncast]) {
    if (plain && writePlainly(pen, analysis.facts.source, planned)) continue;
    const edit = (planned.type === 'set-value' && asWrap(planned)) || planned;
    if (edit.type === 'wrap') addTo(wraps, edit.site.node, edit);
    else if (edit.type === 'remove') removed.push(edit.site);
    else writeEdit(pen, edit);
  }
  for (const edits of wraps.values()) writeWraps(pen, edits, uncast);
  writeRemovals(pen, removed);
  const pieces = pen.editor.render();
  const { comments = [] } = analysis.facts.source.file;
  return pen.isTypeScript ? carrySuppressions(pen.source, comments, pieces) : pieces;
}
