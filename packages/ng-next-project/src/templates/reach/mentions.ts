// Where a text may name something. The model resolves what it can follow; these are the rest, such as
// a name in a table of widgets, in a test, or in a page that a server renders.
import { addTo, tokenName } from 'ng-next-core';
import { inlineScriptsOf } from '../../summary/inline-scripts.js';
import { normalize } from '../../support/names.js';

/** A `word` of code, a part of a `string`, a `tag` or an attribute, a `class`, a `filter` or a `path`. */
export type Form = 'word' | 'member' | 'string' | 'tag' | 'class' | 'filter' | 'path';

export interface Mention {
  form: Form;
  offset: number;
  /** The whole of a path. */
  path?: string;
}

export class Mentions {
  readonly byName = new Map<string, Mention[]>();
  /** Strings that are put together, with `*` for each computed part. */
  readonly joined: { pattern: string; offset: number }[] = [];

  add(name: string, form: Form, offset: number, path?: string): void {
    addTo(this.byName, name, { form, offset, path });
    if (name.startsWith('_') && tokenName(name) !== name) this.add(tokenName(name), form, offset);
  }
}

const STRING = String.raw`'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|\x60[^\x60\\]*(?:\\[^][^\x60\\]*)*\x60`;
const STRINGS = new RegExp(STRING, 'g');
const WORD = /[\w$]+/g;
const RUN = /[\w$]+(?:[.:/-]+[\w$]+)*/g;
const TAG = /<[a-z][^\s<>/]*[^'"<>]*(?:(?:"[^"]*"|'[^']*')[^'"<>]*)*/gi;
const ATTRIBUTE = /([^\s<>"'=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s"'<>]+))?/g;
const FILTER = /(?<!\|)\|\s*([\w$]+)/g;
const COMMENT = /<!--(?!\s*directive:)[^]*?(?:-->|$)/g;
const IS_PROSE = /^(alt|for|id|placeholder|style|title|aria[A-Z]\w*)$/;
const IS_EXPRESSION = /^ng(?!Controller|Include|MessagesInclude)[A-Z]/;
/** What stands between two strings of one sum. */
const BETWEEN = /^\s*\+(?:\s*|([^;,]{1,200})\+\s*)$/;

/** `code` has no comments. */
export function mentionsInScript(code: string, found = new Mentions(), base = 0): Mentions {
  for (const { 0: word, index } of code.matchAll(WORD)) {
    const isMember = code[index - 1] === '.' && code[index - 2] !== '.';
    found.add(word, isMember ? 'member' : 'word', base + index);
  }
  // A quote in a regular expression can hide a string, but no code has a name with a dash.
  for (const { 0: name, index } of code.matchAll(/\b[a-z][a-z\d]*(?:-[a-z\d]+)+(?![\w./])/g))
    if (!/[\w./-]/.test(code.charAt(index - 1))) found.add(normalize(name), 'tag', base + index);
  addStrings(code, found, base);
  return found;
}

export function mentionsInMarkup(page: string): Mentions {
  const found = new Mentions();
  const markup = page.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  for (const { 0: tag, index } of markup.matchAll(TAG)) {
    for (const { 1: written, 2: quoted = '', index: at } of tag.matchAll(ATTRIBUTE)) {
      const name = normalize(written.toLowerCase());
      const value = quoted.replace(/^["']|["']$/g, '');
      found.add(name.replace(/(?<=.)(Start|End)$/, ''), 'tag', index + at);
      found.add(name, 'tag', index + at);
      found.add(
        name.replace(/^ngAttr(.)/, (_, first: string) => first.toLowerCase()),
        'tag',
        index + at,
      );
      if (name === 'class')
        for (const [one] of value.matchAll(RUN)) found.add(normalize(one), 'class', index);
      else if (IS_EXPRESSION.test(name) || IS_PROSE.test(name))
        addStrings(value, found, index + at);
      else addText(value, found, index + at);
    }
  }
  for (const { 1: name, index } of markup.matchAll(FILTER)) found.add(name, 'filter', index);
  for (const { 0: expression, index } of markup.matchAll(/\{\{[^{}]*\}\}/g))
    addStrings(expression, found, index);
  for (const { 1: name, index } of markup.matchAll(/directive:\s*([\w:-]+)/g))
    found.add(normalize(name), 'tag', index);
  return /<script/i.test(markup) ? mentionsInScript(inlineScriptsOf(markup), found) : found;
}

/** For a file whose language we do not read, in which any word may be a name. */
export function mentionsInText(text: string): Mentions {
  const found = new Mentions();
  addText(text, found, 0, true);
  return found;
}

function addStrings(code: string, found: Mentions, base: number): void {
  let sum: { pattern: string; offset: number } | undefined;
  let end = 0;
  const close = (): void => {
    if (sum && /^\s*\+(?![+=])/.test(code.slice(end, end + 80))) sum.pattern += '*';
    if (sum?.pattern.includes('*')) found.joined.push(sum);
  };
  for (const { 0: literal, index } of code.matchAll(STRINGS)) {
    const text = literal.slice(1, -1);
    addText(text, found, base + index + 1);
    // A star that is written out, as in a glob, is no computed part.
    const piece = text.replaceAll('*', '\0').replace(/\$\{[^}]*\}/g, '*');
    const between = sum && index - end < 300 && BETWEEN.exec(code.slice(end, index));
    if (between) sum!.pattern += (between[1] ? '*' : '') + piece;
    else {
      close();
      const isLater = /\+\s*$/.test(code.slice(Math.max(0, index - 80), index));
      sum = { pattern: (isLater ? '*' : '') + piece, offset: base + index };
    }
    end = index + literal.length;
  }
  close();
}

function addText(text: string, found: Mentions, base: number, isLoose = false): void {
  for (const { 0: run, index } of text.matchAll(RUN)) {
    const offset = base + index;
    const isPath = /\/|\.html?$/i.test(run);
    if (isPath) found.add(run.slice(run.lastIndexOf('/') + 1), 'path', offset, run);
    found.add(run, 'string', offset);
    if (isPath && !isLoose) continue;
    for (const part of run.split(/[.:/]+/)) {
      if (part !== run) found.add(part, 'string', offset);
      if (part.includes('-')) found.add(normalize(part), 'tag', offset);
    }
    if (run.includes(':')) found.add(normalize(run), 'tag', offset);
  }
}
