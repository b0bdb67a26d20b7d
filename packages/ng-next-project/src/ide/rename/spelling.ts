import type { SymbolKind } from '../../model/symbols.js';
import { kebabCase, normalize } from '../../support/names.js';
import type { TextEdit } from '../../support/span.js';
import { anyWord } from '../../support/wildcard.js';

/** One name that gives way to another. */
export interface NameChange {
  kind: SymbolKind;
  from: string;
  to: string;
}

/** The part of a text that spells the old name, and the new name in that spelling. */
export interface Respelling {
  at: number;
  length: number;
  text: string;
}

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** A global pattern for the name, with what has to stand before and after it. */
export function patternFor(
  name: string,
  before = String.raw`(?<![\w$])`,
  after = String.raw`(?![\w$])`,
): RegExp {
  return new RegExp(`${before}${anyWord([name]).source}${after}`, 'g');
}

/** Markup may join the words with `-`, `:` or `_`, and the way it does is kept. */
export function dashedLike(written: string, name: string): string {
  const joints: string[] = written.match(/[:_-]/g) ?? [];
  let index = 0;
  return kebabCase(name).replaceAll('-', () => joints[index++] ?? '-');
}

/** `.edit` and `^.edit` spell the end of a state's name. */
function respellRelative(written: string, { from, to }: NameChange): Respelling | undefined {
  const rest = /^[.^]+([\w$.-]+)/.exec(written)?.[1];
  if (rest === undefined || !`.${from}`.endsWith(`.${rest}`)) return undefined;
  const text = to.split('.').slice(-rest.split('.').length).join('.');
  return { at: written.indexOf(rest), length: rest.length, text };
}

/** For a string or a piece of markup, such as `^userCard`, `[user-card]` or `cartProvider`. */
export function respellText(
  written: string,
  change: NameChange,
  isDashed: boolean,
): Respelling | undefined {
  const { kind, from, to } = change;
  if (isDashed && normalize(written.toLowerCase()) === from)
    return { at: 0, length: written.length, text: dashedLike(written, to) };
  const dashed = { name: kebabCase(from), text: kebabCase(to) };
  const forms = [
    { name: from, text: to },
    ...(kind === 'directive' || kind === 'binding' ? [dashed] : []),
  ];
  for (const { name, text } of forms) {
    const at = written.search(
      patternFor(name, undefined, String.raw`(?=(Provider|Filter|Directive)?(?![\w$]))`),
    );
    if (at >= 0) return { at, length: name.length, text };
  }
  return kind === 'state' ? respellRelative(written, change) : undefined;
}

/** For a name in code that gives a token its name, such as `_cart_` or `UserCardComponent`. */
export function respellWord(word: string, { from, to }: NameChange): string | undefined {
  const [old, name] = word.includes(from) ? [from, to] : [capitalised(from), capitalised(to)];
  return word.includes(old) ? word.replace(old, () => name) : undefined;
}

/** Replaces each match of a global pattern. `offset` is where the text stands in its file. */
export function replaceAll(
  file: string,
  text: string,
  pattern: RegExp,
  by: string,
  offset = 0,
): TextEdit[] {
  return [...text.matchAll(pattern)].map(({ index, 0: { length } }) => ({
    file,
    start: offset + index,
    end: offset + index + length,
    text: by,
  }));
}
