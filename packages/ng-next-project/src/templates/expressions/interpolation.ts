import type { Span } from './nodes.js';
import { parseExpression } from './parse.js';

/** What stands between the braces. */
export interface Interpolation extends Span {
  readonly text: string;
}

export interface InterpolationSymbols {
  readonly start: string;
  readonly end: string;
}

const MESSAGE = /,\s*(?:plural|select)\s*,/;

/** As in `$interpolate`, the first end symbol closes, even in a string, and without one it is text. */
export function splitInterpolation(
  text: string,
  offset = 0,
  symbols: InterpolationSymbols = { start: '{{', end: '}}' },
): Interpolation[] {
  const found: Interpolation[] = [];
  // `$interpolateProvider` ignores an empty symbol.
  const opener = symbols.start || '{{';
  const closer = symbols.end || '}}';
  for (let open = text.indexOf(opener); open >= 0;) {
    const start = open + opener.length;
    const end = text.indexOf(closer, start);
    if (end < 0) break;
    const add = (from: number, to: number): number =>
      found.push({ text: text.slice(from, to), start: offset + from, end: offset + to });
    if (opener === '{{' && isMessage(text.slice(start, end)))
      open = text.indexOf(opener, readMessage(text, open, add));
    else {
      add(start, end);
      open = text.indexOf(opener, end + closer.length);
    }
  }
  return found;
}

function isMessage(inner: string): boolean {
  const at = inner.search(MESSAGE);
  return at >= 0 && parseExpression(inner.slice(0, at)).ok;
}

/**
 * Finds the expressions in ngMessageFormat's `{{count, plural, =1 {one {{thing}}} other {#}}}`, and
 * returns where it ends. Lists of choices and their texts take turns, so `depth` is odd in a list.
 */
function readMessage(text: string, open: number, add: (from: number, to: number) => void): number {
  let [at, depth] = [open, 0];
  do {
    const isList = depth % 2 === 1;
    const end = !isList && text.startsWith('{{', at) ? text.indexOf('}}', at) : 0;
    if (end < 0) return text.length;
    if (end > 0) {
      const inner = text.slice(at + 2, end);
      const isNested = isMessage(inner);
      const stop = isNested ? at + 2 + inner.search(MESSAGE) : end;
      add(at + 2, stop);
      at = isNested ? stop : end + 2;
      if (isNested) depth++;
    } else {
      const character = text[at];
      if (character === '}') depth--;
      else if (character === '{' && isList) depth++;
      at += character === '\\' || (character === '}' && isList) ? 2 : 1;
    }
  } while (depth > 0 && at < text.length);
  return at;
}
