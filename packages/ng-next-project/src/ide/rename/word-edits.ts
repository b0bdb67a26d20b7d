import * as t from '@babel/types';
import type { Site } from 'ng-next-core/syntax';
import type { TextEdit } from '../../support/span.js';
import type { Script, Word } from './script.js';

interface Pair {
  halves: [string, string];
  joint: string;
}

/** What may be written as one word, though it has two that can be renamed apart. */
const PAIRS: Record<string, Pair | undefined> = {
  ObjectProperty: { halves: ['key', 'value'], joint: ': ' },
  ImportSpecifier: { halves: ['imported', 'local'], joint: ' as ' },
  ExportSpecifier: { halves: ['local', 'exported'], joint: ' as ' },
};

/** The name in `{ cart = 1 }` is the left of a default. */
function wordIn(half: Site | undefined): Word | undefined {
  const inner = half?.is('AssignmentPattern') ? half.get('left') : half;
  return inner?.is('Identifier') ? inner : undefined;
}

function pairOf(word: Word): { words: [Word, Word]; joint: string } | undefined {
  const holder =
    word.key === 'left' && word.parent!.key === 'value' ? word.parent!.parent! : word.parent!;
  const pair = PAIRS[holder.node.type];
  if (!pair || t.isObjectProperty(holder.node, { computed: true })) return undefined;
  const [first, second] = pair.halves.map((key) => wordIn(holder.get(key)));
  return first && second && { words: [first, second], joint: pair.joint };
}

/** ES5 has no shorthand, and a file that spells out `a: a` elsewhere does not want one. */
function takesShorthand(script: Script): boolean {
  const isSpeltOut = (word: Word): boolean => {
    const [first, second] = pairOf(word)?.words ?? [];
    return (
      first !== undefined &&
      first.node.name === second!.node.name &&
      first.node.start !== second!.node.start
    );
  };
  const isModern = ({ parent }: Word): boolean =>
    parent!.is('ClassDeclaration', 'ArrowFunctionExpression') ||
    t.isObjectProperty(parent!.node, { shorthand: true }) ||
    (t.isVariableDeclaration(parent!.parent?.node) && parent!.parent!.node.kind !== 'var');
  return (script.isModule || script.words.some(isModern)) && !script.words.some(isSpeltOut);
}

/**
 * Gives words new names. `{ cart }` becomes `{ cart: basket }` if only one half changes, and renaming
 * back joins the two again.
 */
export function editsOfWords(script: Script, renamed: ReadonlyMap<Word, string>): TextEdit[] {
  const names = new Map([...renamed].map(([{ node }, name]) => [node, name]));
  const nameOf = ({ node }: Word): string => names.get(node) ?? node.name;
  return [...renamed].map(([word, name]) => {
    const pair = pairOf(word);
    if (!pair) return script.replace(word, name);
    const [first, second] = pair.words;
    const isShorthand = first.node.start === second.node.start;
    const isSame = nameOf(first) === nameOf(second);
    if (isShorthand)
      return script.replace(first, isSame ? name : nameOf(first) + pair.joint + nameOf(second));
    const joins = isSame && first.node.name !== second.node.name && takesShorthand(script);
    if (!joins) return script.replace(word, name);
    return { ...script.replace(second, name), start: script.startOf(first) };
  });
}
