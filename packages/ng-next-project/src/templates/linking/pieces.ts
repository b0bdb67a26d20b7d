import type { Evaluator } from '../../model/evaluator.js';
import type { Text, Value } from '../../summary/value.js';
import { HOLE } from '../markup/snippets.js';

const MOST_SPELLINGS = 8;

export function isText(value: Value): value is Text {
  return value.kind === 'text';
}

/** The markup that pieces add up to, with a hole for each that is only known at run time. */
export function withHoles(pieces: Value[]): Text[] | undefined {
  const texts = pieces.filter(isText);
  if (texts.length === pieces.length) return texts;
  if (!texts.some(({ text }) => /<\w|\{\{/.test(text))) return undefined;
  const hole: Text = { kind: 'text', text: HOLE, place: texts[0].place };
  return pieces.map((piece) => (isText(piece) ? piece : hole));
}

/** The pieces of each string that `'views/' + (isSmall ? 'a' : 'b')` may be. */
export function spellingsOf(value: Value, evaluator: Evaluator): Value[][] {
  let spellings: Value[][] = [[]];
  for (const piece of evaluator.pieces(value)) {
    const all = evaluator.all(piece);
    const isFew = all.length > 0 && all.length * spellings.length <= MOST_SPELLINGS;
    const choices = isFew && all.every(isText) ? all : [piece];
    spellings = spellings.flatMap((start) => choices.map((choice) => [...start, choice]));
  }
  return spellings;
}

/** A prefix or a version that is only known at run time leaves the rest of a URL to go by. */
export function knownEnd(pieces: Value[]): string | undefined {
  const pattern = pieces.map((piece) => (isText(piece) ? piece.text : '\0')).join('');
  const [, afterPrefix] = /^\0+([^\0]+?\.html?)(\?|$)/.exec(pattern) ?? [];
  return (
    afterPrefix ??
    /^[^\0]+?\.html?(?=\?)/.exec(pattern)?.[0] ??
    /\/[^\0]*\/[^\0]+?\.html?(?=\?|$)/.exec(pattern)?.[0]
  );
}

/** `badge.html` for `partial('badge')`, if all that shows of the helper is the ending that it adds. */
export function throughHelper(call: Value, evaluator: Evaluator): Text | undefined {
  if (call.kind !== 'call' || call.args.length !== 1 || !isText(call.args[0])) return undefined;
  const helper = evaluator.resolve(call.callee);
  if (helper.kind !== 'callable' || helper.callable.returns.length !== 1) return undefined;
  const [ending, before] = evaluator.pieces(helper.callable.returns[0]).reverse();
  const isChanged = before?.kind === 'call' && /Case$|^replace/.test(before.name ?? '');
  if (!before || isText(before) || isChanged) return undefined;
  const isEnding = isText(ending) && /^[.-].*html?$/.test(ending.text);
  return isEnding && evaluator.text(call) === undefined
    ? { ...call.args[0], text: call.args[0].text + ending.text }
    : undefined;
}
