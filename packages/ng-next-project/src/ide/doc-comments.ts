import type { ProjectSymbol } from '../model/symbols.js';
import type { Model } from '../project/model.js';
import type { Span } from '../support/span.js';

/** What may stand between a comment and the name that it is about, within one statement. */
const LEAD_IN = /^\s*(?:[^;{}\n]|\n(?!\s*\n)|\{[^{}]*\})*$/;
/** In a chain, a comment is about the next registration alone. */
const EARLIER_CALL = /\.(?!module\b)\w+\([^]*\)\s*\./;
const LONGEST_LEAD_IN = 2000;
const FOR_TOOLS =
  /^(@(ngdoc|name|ngInject|module|kind|restrict|scope)\b|eslint|jshint|global |ng-next-ignore|@ts-)/;

function textOf(comment: string): string {
  return comment
    .replace(/^\/\*+|\*+\/$/g, '')
    .split(/\r\n?|\n/)
    .map((line) =>
      line
        .replace(/^\s*(\*|\/\/+)? ?/, '')
        .replace(/^@description\s*/, '')
        .trimEnd(),
    )
    .filter((line) => !FOR_TOOLS.test(line))
    .map((line) => line.replace(/^@\w+/, '\n_$&_'))
    .join('\n')
    .trim();
}

/** A doc comment, or a run of line comments, that stands on its own lines before the place. */
function commentBefore({ scripts }: Model, { file, start }: Span): string {
  const { text = '', comments = [] } = scripts.files.get(file) ?? {};
  const last = comments.findLastIndex(({ end }) => end <= start);
  if (last < 0) return '';
  const between = text.slice(comments[last].end, start);
  if (between.length > LONGEST_LEAD_IN || !LEAD_IN.test(between) || EARLIER_CALL.test(between))
    return '';
  const isLine = (index: number): boolean => text.startsWith('//', comments[index].start);
  const joins = (index: number): boolean =>
    index > 0 &&
    isLine(index) &&
    isLine(index - 1) &&
    /^\r?\n[ \t]*$/.test(text.slice(comments[index - 1].end, comments[index].start));
  let first = last;
  while (joins(first)) first--;
  const from = comments[first].start;
  const isAlone = text.slice(text.lastIndexOf('\n', from) + 1, from).trim() === '';
  return isAlone ? textOf(text.slice(from, comments[last].end)) : '';
}

/** It stands above the registration, or else above the function or class that is registered. */
export function docCommentOf(model: Model, { declarations, definition }: ProjectSymbol): string {
  const places = [...declarations, ...(definition ? [definition] : [])];
  return places.map((span) => commentBefore(model, span)).find(Boolean) ?? '';
}
