import { attempt, type Parsed, refuse } from './faults.js';
import type { Identifier, Program, Span } from './nodes.js';
import { readProgram } from './parse.js';

/** `(key, value) in collection track by trackBy` */
interface Loop {
  readonly key?: Identifier;
  readonly value: Identifier;
  readonly collection: Program;
  readonly trackBy?: Program;
}

export interface Repeat extends Loop {
  readonly alias?: Identifier;
}

/** `select as label group by groupBy disable when disableWhen for …` */
export interface Options extends Loop {
  readonly select?: Program;
  readonly label: Program;
  readonly groupBy?: Program;
  readonly disableWhen?: Program;
}

interface Piece extends Span {
  readonly text: string;
}

// AngularJS splits these attributes at their keywords before it parses, even inside a string.
// Its own patterns take cubic time on a run of spaces; the lookbehind keeps these linear.
const keyword = (words: string): RegExp => new RegExp(String.raw`(?<=\S)\s+${words}\s+(?=\S)`);
const VARIABLES = String.raw`(?:[$\w]+|\(\s*[$\w]+\s*,\s*[$\w]+\s*\))`;
const ONLY_VARIABLES = new RegExp(`^${VARIABLES}$`);
const IN = keyword('in');
// A key or a value may itself be called `in`.
const IN_AFTER_VARIABLES = new RegExp(String.raw`(?<=\S)(?=\s)(?<=^${VARIABLES})\s+in\s+`);
const AS = keyword('as');
const TRACK_BY = keyword(String.raw`track\s+by`);
const GROUP_BY = keyword(String.raw`group\s+by`);
const DISABLE_WHEN = keyword(String.raw`disable\s+when`);
const FOR = keyword(String.raw`for(?=\s+${VARIABLES}\s+in\s+\S)`);
const RESERVED_ALIAS =
  /^(null|undefined|this|\$(index|first|middle|last|even|odd|parent|root|id))$/;

export function parseRepeat(text: string, offset = 0): Parsed<Repeat> {
  return attempt(() => {
    const whole = pieceOf(text, offset);
    const [names, rest] = split(whole, [IN]);
    if (!rest) {
      refuse(whole, '`ng-repeat` names no item and collection.', 'Write `item in items`.');
    }
    if (!ONLY_VARIABLES.test(names.text)) {
      refuse(names, 'The item is not a name.', 'Write `item` or `(key, value)` before `in`.');
    }
    const [collection, alias, trackBy] = split(rest, [AS, TRACK_BY]);
    return {
      ...variables(names),
      collection: program(collection),
      alias: alias && aliasName(alias),
      trackBy: trackBy && program(trackBy),
    };
  });
}

export function parseOptions(text: string, offset = 0): Parsed<Options> {
  return attempt(() => {
    const whole = pieceOf(text, offset);
    const [head, loop] = split(whole, [FOR]);
    if (!loop) {
      const fix = 'Write `item.label for item in items`.';
      refuse(whole, '`ng-options` names no label, item and collection.', fix);
    }
    const [first, label, groupBy, disableWhen] = split(head, [AS, GROUP_BY, DISABLE_WHEN]);
    const [names, rest] = split(loop, [IN_AFTER_VARIABLES]);
    const [collection, trackBy] = split(rest!, [TRACK_BY]);
    return {
      select: label && program(first),
      label: program(label ?? first),
      groupBy: groupBy && program(groupBy),
      disableWhen: disableWhen && program(disableWhen),
      ...variables(names),
      collection: program(collection),
      trackBy: trackBy && program(trackBy),
    };
  });
}

function pieceOf(text: string, offset: number): Piece {
  const start = offset + text.length - text.trimStart().length;
  const trimmed = text.trim();
  return { text: trimmed, start, end: start + trimmed.length };
}

/** The text before any keyword, then what follows each. They are optional but keep their order. */
function split(piece: Piece, keywords: readonly RegExp[]): [Piece, ...(Piece | undefined)[]] {
  const matches = keywords.map((pattern) => pattern.exec(piece.text));
  const earliest = Math.min(...matches.map((match) => match?.index ?? Infinity));
  const found = matches.findIndex((match) => match?.index === earliest);
  if (found < 0) return [piece];
  const after = earliest + matches[found]![0].length;
  return [
    pieceOf(piece.text.slice(0, earliest), piece.start),
    ...Array<undefined>(found),
    ...split(pieceOf(piece.text.slice(after), piece.start + after), keywords.slice(found + 1)),
  ];
}

function program({ text, start }: Piece): Program {
  return readProgram(text, start);
}

function identifier({ text, start, end }: Piece): Identifier {
  return { type: 'Identifier', name: text, start, end };
}

function variables({ text, start }: Piece): Pick<Loop, 'key' | 'value'> {
  const names = [...text.matchAll(/[$\w]+/g)].map((match) =>
    identifier(pieceOf(match[0], start + match.index)),
  );
  return names.length === 2 ? { key: names[0], value: names[1] } : { value: names[0] };
}

function aliasName(alias: Piece): Identifier {
  if (!/^[$a-zA-Z_][$\w]*$/.test(alias.text) || RESERVED_ALIAS.test(alias.text)) {
    const fix = 'Write a plain name that AngularJS does not reserve, and put filters before `as`.';
    refuse(alias, `\`${alias.text}\` cannot be the alias of a collection.`, fix);
  }
  return identifier(alias);
}
